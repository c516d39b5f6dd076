package io.multifit.formats.rules.request;

import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reads the work that the machines already have: {@code 55,0} or {@code big=30m}. */
final class Loads {
  private Loads() {}

  static List<BigDecimal> parse(
      String list, Machines machines, Function<String, BigDecimal> amount) {
    String[] entries = list.split(",", -1);
    boolean named = list.indexOf('=') >= 0;
    if (!named && entries.length != machines.count()) {
      throw new InputException(
          "--loads lists "
              + Text.count(entries.length, "load")
              + " for "
              + Text.count(machines.count(), "machine")
              + ": give one for each, as in 55,0, or say whose it is, as in 1=55");
    }
    MachineNames names = new MachineNames(machines);
    List<BigDecimal> loads =
        new ArrayList<>(Collections.nCopies(machines.count(), BigDecimal.ZERO));
    BitSet given = new BitSet();
    for (int at = 0; at < entries.length; at++) {
      int equals = entries[at].lastIndexOf('=');
      if (named && equals < 0) {
        // This is also what big=1,5 looks like, whose comma was meant as a decimal mark.
        throw new InputException(
            "--loads does not say whose load "
                + Text.quote(entries[at])
                + " is: name the machine of every load or of none, as in big=1.5,small=1");
      }
      String label = named ? Text.trim(entries[at].substring(0, equals)) : "";
      int machine =
          named
              ? names
                  .find(label)
                  .orElseThrow(() -> new InputException("--loads " + names.unknown(label)))
              : at;
      if (given.get(machine)) {
        throw new InputException(
            "--loads gives machine " + Text.quote(label) + " two loads: add them up");
      }
      given.set(machine);
      loads.set(machine, amount.apply(Text.trim(entries[at].substring(equals + 1))));
    }
    return List.copyOf(loads);
  }
}
