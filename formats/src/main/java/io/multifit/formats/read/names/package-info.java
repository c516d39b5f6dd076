/** Finds the recorded size of each name in a job list, however the two were spelled. */
package io.multifit.formats.read.names;
