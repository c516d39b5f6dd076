package io.multifit.formats.verify;

import io.multifit.formats.Rational;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.show.Figures;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One JSON object of a result. Asking for a key that is missing or of another type is a fault. */
final class Node {
  /** Stands for JSON's null. */
  static final Object NULL = new Object();

  private static final Pattern FRACTION = Pattern.compile("([0-9]{1,500})/([1-9][0-9]{0,499})");

  private final String description;
  private final Map<String, Object> values = new HashMap<>();

  Node(String description) {
    this.description = description;
  }

  void put(String key, Object value) {
    values.put(key, value);
  }

  /** The keys in alphabetical order. */
  List<String> keys() {
    return values.keySet().stream().sorted().toList();
  }

  boolean has(String key) {
    return values.containsKey(key) && !values.get(key).equals(NULL);
  }

  String string(String key) {
    return get(key, String.class, "a string");
  }

  boolean bool(String key) {
    return get(key, Boolean.class, "true or false");
  }

  BigDecimal number(String key) {
    BigDecimal number = get(key, BigDecimal.class, "a number");
    if (number.signum() < 0) {
      throw new Fault(name(key) + " is negative");
    }
    return number;
  }

  long whole(String key, long most) {
    return whole(key, number(key), 0, most);
  }

  private long whole(String key, BigDecimal number, long least, long most) {
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0
        || number.stripTrailingZeros().scale() > 0) {
      throw new Fault(
          name(key) + " is " + number + ", not a whole number from " + least + " to " + most);
    }
    return number.longValue();
  }

  List<BigDecimal> numbers(String key) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (Object element : get(key, List.class, "an array")) {
      if (!(element instanceof BigDecimal number) || number.signum() < 0) {
        throw new Fault(name(key) + " must hold only numbers of 0 or more");
      }
      numbers.add(number);
    }
    return numbers;
  }

  List<Integer> wholes(String key, int least, int most) {
    return numbers(key).stream().map(number -> (int) whole(key, number, least, most)).toList();
  }

  int count(String key) {
    return (int) whole(key, Integer.MAX_VALUE);
  }

  /** The number that a key stands for: the fraction beside it if there is one. */
  Rational exact(String key) {
    String beside = key + "_exact";
    if (!has(beside)) {
      return Rational.of(number(key));
    }
    Matcher parts = FRACTION.matcher(string(beside));
    if (!parts.matches()) {
      throw new Fault(name(beside) + " is " + Text.quote(string(beside)) + ", not a fraction");
    }
    return Rational.of(new BigInteger(parts.group(1)), new BigInteger(parts.group(2)));
  }

  <T> T constant(String key, T[] constants) {
    for (T constant : constants) {
      if (String.valueOf(constant).equals(string(key))) {
        return constant;
      }
    }
    throw new Fault(
        name(key)
            + " is "
            + Text.quote(string(key))
            + ", not one of "
            + Arrays.toString(constants));
  }

  Node object(String key) {
    return get(key, Node.class, "an object");
  }

  List<Node> objects(String key) {
    List<Node> nodes = new ArrayList<>();
    for (Object element : get(key, List.class, "an array")) {
      if (!(element instanceof Node node)) {
        throw new Fault(name(key) + " must hold only objects");
      }
      nodes.add(node);
    }
    return nodes;
  }

  /** Checks a number, and the fraction beside it, against the truth. */
  void expect(String key, Rational truth, RoundingMode direction, Findings findings) {
    BigDecimal expected = Figures.decimal(truth, direction);
    if (number(key).compareTo(expected) != 0) {
      findings.fault(
          name(key)
              + " is "
              + number(key).toPlainString()
              + ", but should be "
              + expected.toPlainString());
    } else if (has(key + "_exact") && !exact(key).equals(truth)) {
      findings.fault(name(key + "_exact") + " is " + exact(key) + ", but should be " + truth);
    }
  }

  void expect(String key, BigDecimal truth, Findings findings) {
    expect(key, Rational.of(truth), RoundingMode.UNNECESSARY, findings);
  }

  String name(String key) {
    return "\"" + key + "\" of " + description;
  }

  private <T> T get(String key, Class<T> type, String what) {
    Object value = values.get(key);
    if (!type.isInstance(value)) {
      throw new Fault(name(key) + (value == null ? " is missing" : " must be " + what));
    }
    return type.cast(value);
  }
}
