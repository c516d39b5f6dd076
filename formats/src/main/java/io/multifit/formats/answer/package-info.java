/** Answers as data in the user's names and units: arithmetic, with no layout or file format. */
package io.multifit.formats.answer;
