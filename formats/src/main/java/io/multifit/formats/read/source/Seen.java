package io.multifit.formats.read.source;

import io.multifit.formats.InputException;

/** A cell that is remembered as the example in a later message. */
public record Seen(String text, Place place) {
  public InputException error(String problem) {
    return place.error(text, problem);
  }

  public Origin origin() {
    return place.origin();
  }

  @Override
  public String toString() {
    return Text.quote(text) + " in " + place.origin().line(place.line());
  }
}
