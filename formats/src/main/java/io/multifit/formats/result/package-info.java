/** The result JSON: its keys, its one parser, and each section's writer beside its reader. */
package io.multifit.formats.result;
