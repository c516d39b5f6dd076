package io.multifit.formats.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** What a page shows below the answer: markup, or data and the scripts that draw it. */
interface HtmlBody {
  /** The resources to embed after {@code page.css}. */
  default List<String> styles() {
    return List.of();
  }

  /** The resources to run at the end of the page. */
  default List<String> scripts() {
    return List.of();
  }

  /** Writes the markup, with users' text {@linkplain HtmlPage#escape escaped}. */
  void write(Writer out) throws IOException;

  /** Writes the keys of the object that the scripts find in the element {@code #plan}. */
  default void writeData(Json json) throws IOException {}
}
