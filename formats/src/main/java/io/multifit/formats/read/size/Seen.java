package io.multifit.formats.read.size;

import io.multifit.formats.InputException;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;

/** A cell that is remembered as the example in a later message. */
record Seen(String text, Place place) {
  InputException error(String problem) {
    return place.error(text, problem);
  }

  Origin origin() {
    return place.origin();
  }

  @Override
  public String toString() {
    return Text.quote(text) + " in " + place.origin().lineWord() + " " + place.line();
  }
}
