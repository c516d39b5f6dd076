/** Renders an answer for people and for spreadsheets: as text, as a page, and as CSV. */
package io.multifit.formats.render;
