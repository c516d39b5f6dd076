/** Turns bytes into text, with positions and limits. */
package io.multifit.formats.read.source;
