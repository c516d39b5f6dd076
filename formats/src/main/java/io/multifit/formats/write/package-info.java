/** Writes an answer as text, JSON, CSV or a page. */
package io.multifit.formats.write;
