/** Reads test reports and job lists. */
package io.multifit.formats.read.report;
