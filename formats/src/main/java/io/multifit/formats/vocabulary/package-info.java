/** The words of headings and labels, and what each says. */
package io.multifit.formats.vocabulary;
