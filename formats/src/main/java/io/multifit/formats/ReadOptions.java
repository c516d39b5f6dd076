package io.multifit.formats;

import io.multifit.formats.read.size.Heading;
import io.multifit.formats.read.source.Choices;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.RowFilter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to read an input. What is not set is found from the content. Instances are immutable. */
public final class ReadOptions {
  private static final String ENCODING = "encoding";
  private static final String DECIMAL_MARK = "decimal_mark";
  private static final String WHERE = "where";
  private static final String JOBS = "jobs";

  /** A copy that nothing changes. */
  private final Builder set;

  private ReadOptions(Builder builder) {
    set = builder.copy();
  }

  /** Returns options that leave everything to the content. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Returns a builder with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these options. */
  public Builder toBuilder() {
    return set.copy();
  }

  /** Returns the format that overrides detection. */
  public Optional<InputFormat> inputFormat() {
    return Optional.ofNullable(set.inputFormat);
  }

  /** Returns the column, or JSON key, that holds the names. */
  public Optional<String> nameColumn() {
    return Optional.ofNullable(set.nameColumn);
  }

  /** Returns the column, or JSON key, that holds the sizes. */
  public Optional<String> sizeColumn() {
    return Optional.ofNullable(set.sizeColumn);
  }

  /** Returns the column, or JSON key, that holds the quantities, or {@code none}. */
  public Optional<String> quantityColumn() {
    return Optional.ofNullable(set.quantityColumn);
  }

  /** Returns the columns, or JSON keys, whose cells are kept for rules to refer to. */
  public List<String> textColumns() {
    return List.copyOf(set.textColumns);
  }

  /** Returns the sheet to read from a workbook. */
  public Optional<String> sheet() {
    return Optional.ofNullable(set.sheet);
  }

  /** Returns the character that starts the decimals of a number. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(set.decimalMark);
  }

  /** Returns the encoding of text that has no byte-order mark. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(set.encoding);
  }

  /** Returns what one job is in a test report: by default a class. */
  public GroupBy groupBy() {
    return Objects.requireNonNullElse(set.groupBy, GroupBy.CLASS);
  }

  /** Returns what one test in several reports counts as: by default their median. */
  public Repeats repeats() {
    return Objects.requireNonNullElse(set.repeats, Repeats.MEDIAN);
  }

  /** Returns the file that names the jobs to schedule. */
  public Optional<Path> jobList() {
    return Optional.ofNullable(set.jobList);
  }

  /** Returns those of the text columns that are read as amounts too. */
  public List<String> amountColumns() {
    return List.copyOf(set.amountColumns);
  }

  /** Returns the unit of bare sizes and of doubtful letters. */
  public Optional<String> unit() {
    return Optional.ofNullable(set.unit);
  }

  /** Returns the conditions that a row must all meet. */
  public List<String> where() {
    return List.copyOf(set.where);
  }

  /**
   * Returns the options that are set, as plain text under the keys of a result's {@code reading}.
   * Only {@code where} may have several values. The columns of rules are not among them, nor is a
   * job list on standard input.
   */
  public Map<String, List<String>> settings() {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    put(settings, Choices.INPUT_FORMAT, set.inputFormat);
    put(settings, Choices.SHEET, set.sheet);
    put(settings, ENCODING, set.encoding);
    put(settings, DECIMAL_MARK, set.decimalMark);
    put(settings, Choices.NAME_COLUMN, set.nameColumn);
    put(settings, Choices.SIZE_COLUMN, set.sizeColumn);
    put(settings, Choices.QUANTITY_COLUMN, set.quantityColumn);
    put(settings, Choices.UNIT, set.unit);
    if (!set.where.isEmpty()) {
      settings.put(WHERE, where());
    }
    put(settings, Choices.GROUP_BY, set.groupBy);
    put(settings, Choices.REPEATS, set.repeats);
    put(settings, JOBS, Path.of("-").equals(set.jobList) ? null : set.jobList);
    return settings;
  }

  /**
   * Returns these options, with what they leave open taken from other {@link #settings}. Unknown
   * keys are ignored.
   *
   * @throws InputException if a value is not valid
   */
  public ReadOptions orElse(Map<String, List<String>> others) {
    Map<String, List<String>> own = settings();
    Builder builder = toBuilder();
    for (Map.Entry<String, List<String>> other : others.entrySet()) {
      for (String value : own.containsKey(other.getKey()) ? List.<String>of() : other.getValue()) {
        builder.set(other.getKey(), value);
      }
    }
    return builder.build();
  }

  private static void put(Map<String, List<String>> settings, String key, @Nullable Object value) {
    if (value != null) {
      settings.put(key, List.of(value.toString()));
    }
  }

  /** Collects options. Each method names the command-line flag that error messages suggest. */
  public static final class Builder {
    private @Nullable InputFormat inputFormat;
    private @Nullable String nameColumn;
    private @Nullable String sizeColumn;
    private @Nullable String quantityColumn;
    private final Set<String> textColumns = new LinkedHashSet<>();
    private final Set<String> amountColumns = new LinkedHashSet<>();
    private @Nullable String sheet;
    private @Nullable Character decimalMark;
    private @Nullable Charset encoding;
    private @Nullable String unit;
    private final Set<String> where = new LinkedHashSet<>();
    private @Nullable GroupBy groupBy;
    private @Nullable Repeats repeats;
    private @Nullable Path jobList;

    private Builder() {}

    /** Sets {@code --input-format}. */
    public Builder inputFormat(InputFormat format) {
      inputFormat = format;
      return this;
    }

    /**
     * Sets {@code --name-column}: a heading in any letter case, a position counted from 1, or
     * several of them joined by {@code +}.
     */
    public Builder nameColumn(String column) {
      nameColumn = column;
      return this;
    }

    /** Sets {@code --size-column}: a heading in any letter case, or a position counted from 1. */
    public Builder sizeColumn(String column) {
      sizeColumn = column;
      return this;
    }

    /**
     * Sets {@code --quantity-column}: a heading, a position counted from 1, or {@code none} for one
     * job a row.
     */
    public Builder quantityColumn(String column) {
      quantityColumn = column;
      return this;
    }

    /**
     * Adds a column whose cell is kept for each job, as {@code --together} needs: a heading, a
     * position counted from 1, or several of them joined by {@code +}. Where no column is headed
     * {@code name}, that word stands for the jobs' names.
     */
    public Builder textColumn(String column) {
      textColumns.add(column);
      return this;
    }

    /** Adds a text column that is also read as amounts with units, as {@code --limit} needs. */
    public Builder amountColumn(String column) {
      amountColumns.add(column);
      return textColumn(column);
    }

    /**
     * Sets {@code --unit}, such as {@code mm}, {@code minutes} or {@code MB}. Bare sizes are in it,
     * as if their heading said so, and it settles a letter such as the m of 5m.
     *
     * @throws InputException if it is no unit, or is itself in doubt
     */
    public Builder unit(String name) {
      Heading.given(name);
      unit = name;
      return this;
    }

    /**
     * Adds a {@code --where}: {@code COLUMN=CELL} or {@code COLUMN!=CELL}, in any letter case. Rows
     * that fail it are left out before their sizes are read.
     *
     * @throws InputException if it has neither form
     */
    public Builder where(String condition) {
      RowFilter.Condition.parse(condition);
      where.add(condition);
      return this;
    }

    /** Sets {@code --sheet}: a sheet's name in any letter case, or its position counted from 1. */
    public Builder sheet(String name) {
      sheet = name;
      return this;
    }

    /**
     * Sets {@code --decimal-mark}, which settles numbers such as 1,234.
     *
     * @throws InputException unless it is a point or a comma
     */
    public Builder decimalMark(char mark) {
      if (mark != '.' && mark != ',') {
        throw new InputException("the decimal mark must be '.' or ',', not '" + mark + "'");
      }
      decimalMark = mark;
      return this;
    }

    /**
     * Sets {@code --encoding}, for text that is neither Unicode nor Windows-1252. It does not apply
     * to the job list.
     */
    public Builder encoding(Charset charset) {
      encoding = charset;
      return this;
    }

    /** Sets {@code --group-by}. */
    public Builder groupBy(GroupBy grouping) {
      groupBy = grouping;
      return this;
    }

    /** Sets {@code --repeats}. */
    public Builder repeats(Repeats rule) {
      repeats = rule;
      return this;
    }

    /**
     * Sets {@code --jobs}: a file, or {@code -} for standard input, with one name a line. Exactly
     * these are scheduled, and those with no recorded size get the mean of the others.
     */
    public Builder jobList(Path file) {
      jobList = file;
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }

    private void set(String key, String value) {
      try {
        switch (key) {
          case Choices.INPUT_FORMAT -> inputFormat(InputFormat.parse(value));
          case Choices.SHEET -> sheet(value);
          case ENCODING -> encoding(Charset.forName(value));
          case DECIMAL_MARK -> decimalMark(value.length() == 1 ? value.charAt(0) : '?');
          case Choices.NAME_COLUMN -> nameColumn(value);
          case Choices.SIZE_COLUMN -> sizeColumn(value);
          case Choices.QUANTITY_COLUMN -> quantityColumn(value);
          case Choices.UNIT -> unit(value);
          case WHERE -> where(value);
          case Choices.GROUP_BY -> groupBy(GroupBy.parse(value));
          case Choices.REPEATS -> repeats(Repeats.parse(value));
          case JOBS -> jobList(jobList == null ? Path.of(value) : jobList);
          default -> {}
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "the saved " + key + " " + Text.quote(value) + " is not valid here: give it as a flag",
            e);
      }
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.inputFormat = inputFormat;
      copy.nameColumn = nameColumn;
      copy.sizeColumn = sizeColumn;
      copy.quantityColumn = quantityColumn;
      copy.sheet = sheet;
      copy.decimalMark = decimalMark;
      copy.encoding = encoding;
      copy.unit = unit;
      copy.groupBy = groupBy;
      copy.repeats = repeats;
      copy.jobList = jobList;
      copy.textColumns.addAll(textColumns);
      copy.amountColumns.addAll(amountColumns);
      copy.where.addAll(where);
      return copy;
    }
  }
}
