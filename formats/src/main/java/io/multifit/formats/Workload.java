package io.multifit.formats;

import io.multifit.formats.read.GivenJobs;
import io.multifit.formats.read.Inputs;
import io.multifit.formats.read.size.Amount;
import io.multifit.formats.read.size.AmountColumn;
import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.Letters;
import io.multifit.formats.read.size.Notation;
import io.multifit.formats.read.source.Choices;
import io.multifit.formats.read.source.Notes;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.source.WarningId;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Immutable jobs as they were read: exact decimal sizes and, where the input has them, names. A
 * job's <em>index</em> counts from 0 in input order.
 */
public final class Workload {
  private final String source;
  private final List<Path> files;
  private final @Nullable List<String> names;
  private final Decimals sizes;
  private final Notation notation;
  private final Jobs jobs;
  private final Notes notes;
  private final ReadOptions options;
  private final Choices choices;

  private Workload(
      Jobs jobs,
      String source,
      List<Path> files,
      Notes notes,
      ReadOptions options,
      Choices choices) {
    this.options = options;
    this.choices = choices;
    this.jobs = jobs;
    this.source = source;
    this.files = files;
    this.notes = notes;
    names = jobs.names();
    sizes = jobs.sizes();
    notation = jobs.notation();
  }

  /**
   * Reads a file, or a folder of test reports, in the format that its content shows.
   *
   * @throws InputException if it cannot be read, or could be read in two ways
   */
  public static Workload read(Path path) {
    return read(List.of(path), InputStream.nullInputStream(), ReadOptions.defaults());
  }

  /**
   * Reads files, and folders of test reports, as one workload. The path {@code -} stands for the
   * stream, which is left open.
   *
   * @throws InputException if they cannot be read, or could be read in two ways
   */
  public static Workload read(List<Path> paths, InputStream standardInput, ReadOptions options) {
    Inputs inputs = new Inputs(paths, standardInput, options);
    Jobs jobs = inputs.jobs();
    return new Workload(
        jobs, inputs.description(), inputs.files(), inputs.notes(), options, inputs.choices());
  }

  /** Returns the jobs that a result lists, whose sizes are held in this unit. */
  static Workload listed(String source, @Nullable List<String> names, Decimals sizes, Unit unit) {
    return new Workload(
        new Jobs(names, sizes, Notation.of(unit), 0),
        source,
        List.of(),
        new Notes(),
        ReadOptions.defaults(),
        new Choices());
  }

  /**
   * Returns a job for each size, with nothing guessed. Of the options, the unit and the text and
   * amount columns apply.
   *
   * @param names one for each size, or none
   * @param columns each job's cell under each heading
   */
  static Workload of(
      String source,
      List<String> names,
      List<BigDecimal> sizes,
      Map<String, List<String>> columns,
      ReadOptions options) {
    return new Workload(
        GivenJobs.of(source, names, sizes, columns, options),
        source,
        List.of(),
        new Notes(),
        options,
        new Choices());
  }

  /** Returns how the input was read. */
  public InputReading reading() {
    return new InputReading(jobs, options, choices);
  }

  /** Returns what messages call the input, such as {@code jobs.csv} or {@code standard input}. */
  public String source() {
    return source;
  }

  /** Returns every file that was read, those in folders and the job list included. */
  public List<Path> files() {
    return files;
  }

  /** Returns the number of jobs. */
  public int jobs() {
    return sizes.count();
  }

  /** Returns whether the jobs have names: either all do or none does. */
  public boolean hasNames() {
    return names != null;
  }

  /** Returns a job's name, if the jobs have names. Names may repeat and hold any character. */
  public Optional<String> name(int index) {
    Objects.checkIndex(index, jobs());
    return names == null ? Optional.empty() : Optional.of(names.get(index));
  }

  /** Returns a job's exact size in {@link #unit()}, with no zeros at the end of its decimals. */
  public BigDecimal size(int index) {
    return sizes.get(index);
  }

  /** Returns the exact sum of the sizes. */
  public BigDecimal totalSize() {
    return sizes.total();
  }

  /** Returns what the sizes measure. */
  public Unit unit() {
    return notation.unit();
  }

  /**
   * Returns the symbol, such as {@code mm} or {@code min}, of a unit that only the heading of the
   * sizes names. They are then {@linkplain Unit#PLAIN plain} numbers in that unit.
   */
  public Optional<String> headingUnit() {
    return notation.headingUnit().isEmpty()
        ? Optional.empty()
        : Optional.of(notation.headingUnit());
  }

  /** Returns the number of machines that a {@code p p_cmax} header asks for. */
  public OptionalInt machines() {
    return jobs.machines() == 0 ? OptionalInt.empty() : OptionalInt.of(jobs.machines());
  }

  /** Returns the capacity of a bin that a {@code bpp} or {@code csp} file gives. */
  public Optional<BigDecimal> capacity() {
    return Optional.ofNullable(jobs.capacity());
  }

  /** Returns what the user should know about how the input was read, the warnings included. */
  public List<Note> notes() {
    return notes.all();
  }

  /**
   * Returns those of the notes that say that an answer may not be for the problem that the user
   * meant. Each says how to settle it. A clean, unambiguous input has none.
   */
  public List<Note> warnings() {
    return notes.warnings();
  }

  /**
   * Shows a size, load or time in kind, rounded for reading: 12.5, 1h30m, 1.5 GiB, 700 mm or $5.
   */
  public String format(BigDecimal amount) {
    return notation.format(amount);
  }

  /** Shows a time in kind, as {@link #format(BigDecimal)} does. */
  public String format(Rational amount) {
    return notation.format(amount);
  }

  /** Returns each job's cell in one of the {@linkplain ReadOptions#textColumns text columns}. */
  List<String> cells(String column) {
    List<String> kept = jobs.cells().get(column);
    if (kept == null) {
      throw new InputException(
          source + ": the column " + Text.quote(column) + " was not kept: name it in textColumn");
    }
    return kept;
  }

  /** Returns one of the {@linkplain ReadOptions#amountColumns amount columns}. */
  AmountColumn amounts(String column) {
    Jobs read = jobs.amounts().get(column);
    return read == null
        ? AmountColumn.of(source, column, cells(column), names)
        : new AmountColumn(read, cells(column));
  }

  /** Returns the workload of the jobs at these indexes. */
  Workload pick(int[] indexes) {
    return new Workload(jobs.pick(indexes), source, files, notes, options, choices);
  }

  /**
   * Returns the headings of the columns of materials or sections whose cells differ between jobs
   * that have the same cells in these text columns. Letter case and empty cells make no difference.
   */
  List<String> mixedMaterials(List<String> per) {
    List<String> mixed = new ArrayList<>();
    for (Map.Entry<String, List<String>> column : jobs.materials().entrySet()) {
      Map<List<String>, String> firstOfGroup = new HashMap<>();
      boolean differ = false;
      for (int index = 0; index < jobs() && !differ; index++) {
        List<String> group = new ArrayList<>(per.size());
        for (String heading : per) {
          group.add(cells(heading).get(index));
        }
        String cell = column.getValue().get(index);
        String first = cell.isEmpty() ? null : firstOfGroup.putIfAbsent(group, cell);
        differ = first != null && !first.equalsIgnoreCase(cell);
      }
      if (differ) {
        mixed.add(column.getKey());
      }
    }
    return mixed;
  }

  /**
   * Reads an amount of 0 or more that is written like a size, and returns it in {@link #unit()}.
   *
   * @param what what messages call it, such as "the kerf"
   * @param rounding the safe direction, for an amount whose digits never end in that unit
   */
  BigDecimal amount(String text, String what, RoundingMode rounding) {
    return Amount.parse(text, what, notation, sizes, rounding);
  }

  /**
   * Returns the workload to set an amount beside. Where every size ends in m, g or t, the unit of
   * the amount settles that letter; otherwise it is this workload.
   */
  Workload beside(String amount) {
    return as(Amount.unitOf(amount));
  }

  /**
   * Returns the workload in this unit, if the one letter of its sizes can mean that, or else this.
   */
  Workload as(Unit unit) {
    return Letters.canMean(unit, notation)
        ? new Workload(
            Letters.as(unit, jobs),
            source,
            files,
            notes.without(WarningId.LETTER_M),
            options,
            choices)
        : this;
  }

  /**
   * As {@link #beside}. A kerf speaks for metres, so it puts minutes in doubt that nothing settles.
   */
  Workload besideKerf(String kerf) {
    Workload settled = beside(kerf);
    if (!Amount.isPositive(kerf) || !Letters.isOpenMinutes(settled.notation)) {
      return Amount.isPositive(kerf) && settled.notation.isLength()
          ? settled.as(Unit.MILLIMETRES)
          : settled;
    }
    Notes doubted = notes.without(WarningId.LETTER_M);
    new Origin(source, "line", doubted)
        .warn(
            WarningId.LETTER_M,
            "the m of the sizes is read as minutes, though a kerf suggests metres; say --unit metres or --unit minutes");
    return new Workload(jobs, source, files, doubted, options, choices);
  }

  Decimals sizes() {
    return sizes;
  }

  /** Returns the indexes in an order that the input's order does not affect, if there are names. */
  JobOrder order() {
    return names == null
        ? JobOrder.AS_READ
        : JobOrder.byName(names, List.of(sizes), List.copyOf(jobs.cells().values()));
  }

  String describe(int index) {
    return "job " + (names == null ? "number " + (index + 1) : Text.quote(names.get(index)));
  }
}
