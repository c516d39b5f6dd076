package io.multifit.formats.read.size;

import io.multifit.formats.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the words of a column's heading, or of a row's label, say about it. */
public final class HeadingWords {
  private static final Set<String> SIZE =
      set(
          "size sizes duration durations time times runtime walltime elapsed weight weights "
              + "cost costs load length effort estimate work bytes filesize kb mb gb kib mib gib "
              + "ms millis milliseconds sec secs seconds mins minutes hrs hours days dauer größe "
              + "zeit durée taille duración tamaño");
  private static final Set<String> NAME =
      set(
          "name names job jobs task tasks test tests file files filename path item chore "
              + "chores title label nodeid");
  private static final Set<String> ID =
      set(
          "id ids uid pid jobid taskid testid no nr num number index idx key row rank seq "
              + "serial code sku ticket ref order invoice position unnamed");
  private static final Set<String> NEVER_SIZE =
      set(
          "start started end ended finish finished date year timestamp created modified "
              + "updated due deadline priority version zip phone limit timeout type category zone");
  private static final Set<String> TOTAL =
      set(
          "σ total totals subtotal sum summe gesamt gesamtergebnis insgesamt somme totale "
              + "totaal suma итого 合計 合计 总计");

  private static final Set<String> MEASURE =
      set("len lengths mass points länge gewicht masse longueur poids longitud largo peso lengte");
  private static final Set<String> THING =
      set(
          "part piece description product article component repository table host service team "
              + "group person employee student player customer vendor account region country state "
              + "city site store branch department category project model package teil bezeichnung");
  private static final Set<String> QUANTITY =
      set(
          "qty qtys qnty quantity quantities pcs pieces copies demand anzahl stück stk stückzahl menge "
              + "quantité qté cantidad quantidade quantità aantal");
  private static final Set<String> COUNT =
      set(
          "count counts cnt n q amount number num no nr times repeat repeats repetitions replicas instances "
              + "multiplicity occurrences frequency freq units each ea off x pc");
  private static final Set<String> AROUND_QUANTITY =
      set(
          "no nr num number of count needed required req reqd d order ordered total to cut item part parts piece");

  private static final Set<String> UNIT = set("unit units uom einheit unité unidad currency");

  /** Numbers that tell things apart or describe them, and are not added up. */
  private static final Set<String> DESCRIBES =
      set(
          "age ts mtime ctime atime epoch sprint line port status exit floor room shelf aisle week month day quarter group team machine "
              + "shard level grade tag rev revision prio build attempt retry retries lat lon latitude longitude");

  private HeadingWords() {}

  static Set<String> set(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Returns whether a heading suggests sizes, though less plainly than {@link #isSize} asks. */
  public static boolean isMeasure(String heading) {
    return hasAny(heading, MEASURE) || new Heading(heading).measure.unit() != Unit.PLAIN;
  }

  /** Returns whether a heading ends in a word for what jobs often are, such as "part". */
  public static boolean isThing(String heading) {
    List<String> words = words(heading);
    return !words.isEmpty() && THING.contains(words.get(words.size() - 1));
  }

  /** Returns whether a heading says "qty", "No. of pieces" or the like, and no more. */
  public static boolean isQuantity(String heading) {
    return hasOnly(heading, QUANTITY);
  }

  /** Returns whether the numbers under a heading may be products already, as in "total_length". */
  public static boolean isExtended(String heading) {
    return hasAny(heading, TOTAL)
        || hasAny(heading, Set.of("extended", "ext", "combined", "revenue", "sales", "amount"));
  }

  /** Returns whether a heading such as "count" or "qty in stock" may or may not mean quantities. */
  public static boolean mayBeQuantity(String heading) {
    return hasAny(heading, QUANTITY) || hasOnly(heading, COUNT) || heading.equals("#");
  }

  /** Returns whether the numbers under a heading could change no answer. */
  public static boolean describes(String heading) {
    List<String> words = words(heading);
    return isNeverSize(heading)
        || isRemark(heading)
        || (!words.isEmpty() && DESCRIBES.contains(words.get(words.size() - 1)));
  }

  /** Returns whether a heading neither names a unit nor, as "cost" does, rules one out. */
  public static boolean mayTakeUnit(String heading) {
    Heading read = new Heading(heading);
    return read.measure == Measure.NUMBER && read.sense != Sense.COUNT;
  }

  /** Returns whether a column with this heading holds the units of another. */
  public static boolean isUnit(String heading) {
    List<String> words = words(heading);
    return !words.isEmpty() && UNIT.contains(words.get(words.size() - 1));
  }

  public static boolean isSize(String heading) {
    return hasAny(heading, SIZE) && !isNeverSize(heading) && !words(heading).contains("name");
  }

  /** Returns 2 for a heading that says "name", 1 for one that names a kind of job, else 0. */
  public static int nameRank(String heading) {
    List<String> words = words(heading);
    if (words.isEmpty() || !NAME.contains(words.get(words.size() - 1))) {
      return 0;
    }
    boolean ofJob = words.size() == 1 || NAME.contains(words.get(0));
    return ofJob && words.contains("name") ? 2 : 1;
  }

  /** Returns whether a cell is so plainly a heading that it is no job's name. */
  public static boolean isNameHeading(String cell) {
    return switch (String.join(" ", words(cell))) {
      case "name", "job", "task", "chore", "chores", "job name", "task name" ->
          Character.isLetter(cell.charAt(cell.length() - 1));
      default -> false;
    };
  }

  public static boolean isId(String heading) {
    List<String> words = words(heading);
    return heading.endsWith("#")
        || heading.equals("№")
        || (!words.isEmpty() && ID.contains(words.get(words.size() - 1)));
  }

  public static boolean isRemark(String heading) {
    return hasAny(heading, Set.of("note", "notes", "remark", "remarks", "comment", "comments"));
  }

  public static boolean isNeverSize(String heading) {
    return isId(heading) || hasAny(heading, NEVER_SIZE);
  }

  /** Returns whether a label is "Total", "Grand total", "Total hours" or the like, and no more. */
  public static boolean isTotal(String label) {
    if (!mentionsTotal(label)) {
      return false;
    }
    int bracket = label.indexOf('(');
    List<String> words = words(bracket < 0 ? label : label.substring(0, bracket));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean qualifies =
          i == 0
              ? word.equals("grand") || word.equals("sub")
              : SIZE.contains(word)
                  || NAME.contains(word)
                  || word.equals("of")
                  || word.equals("all");
      if (!TOTAL.contains(word) && !qualifies) {
        return false;
      }
    }
    return true;
  }

  /** Returns a label's first word if the rest only qualifies it, as in "Mean time (s)", or "". */
  public static String qualified(String label) {
    int bracket = label.indexOf('(');
    String text = bracket < 0 ? label : label.substring(0, bracket);
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isLetter(text.charAt(at)) && " .:".indexOf(text.charAt(at)) < 0) {
        return "";
      }
    }
    List<String> words = words(text);
    for (String word : words.subList(Math.min(1, words.size()), words.size())) {
      if (!SIZE.contains(word) && !word.equals("dev")) {
        return "";
      }
    }
    return words.isEmpty() ? "" : words.get(0);
  }

  /**
   * Returns whether a short label begins or ends with a word for a total, as "North total" does.
   */
  public static boolean mentionsTotal(String label) {
    if (label.length() > 40 || label.isEmpty()) {
      return false;
    }
    int end = 0;
    while (end < label.length() && Character.isLetter(label.charAt(end))) {
      end++;
    }
    int last = label.length() - (label.endsWith(":") ? 1 : 0);
    int space = label.lastIndexOf(' ');
    return (isTotalWord(label, 0, end)
            && (end == label.length() || " :(".indexOf(label.charAt(end)) >= 0))
        || (space > 0 && space < last && isTotalWord(label, space + 1, last));
  }

  /** Returns whether two headings are the same but for letter case and punctuation. */
  public static boolean match(String a, String b) {
    return a.equalsIgnoreCase(b) || letters(a).equals(letters(b));
  }

  private static String letters(String heading) {
    StringBuilder letters = new StringBuilder();
    for (char c : heading.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.length() == 0 ? heading : letters.toString();
  }

  private static boolean isTotalWord(String label, int from, int to) {
    return TOTAL.contains(label.substring(from, to).toLowerCase(Locale.ROOT));
  }

  private static boolean hasOnly(String heading, Set<String> known) {
    for (String word : words(heading)) {
      if (!known.contains(word) && !AROUND_QUANTITY.contains(word)) {
        return false;
      }
    }
    return hasAny(heading, known);
  }

  static boolean hasAny(String heading, Set<String> known) {
    for (String word : words(heading)) {
      if (known.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** Splits at everything but letters, and inside camelCase. */
  static List<String> words(String heading) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= heading.length(); at++) {
      boolean letter = at < heading.length() && Character.isLetter(heading.charAt(at));
      boolean hump =
          letter
              && at > from + 2
              && Character.isUpperCase(heading.charAt(at))
              && Character.isLowerCase(heading.charAt(at - 1));
      if (!letter || hump) {
        if (at > from) {
          words.add(heading.substring(from, at).toLowerCase(Locale.ROOT));
        }
        from = letter ? at : at + 1;
      }
    }
    return words;
  }
}
