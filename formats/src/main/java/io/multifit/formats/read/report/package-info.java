/** Tells test reports from other files, and reads each format into recorded tests. */
package io.multifit.formats.read.report;
