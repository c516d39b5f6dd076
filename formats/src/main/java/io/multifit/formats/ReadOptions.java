package io.multifit.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to read an input. What is not set is found from the content. Instances are immutable. */
public final class ReadOptions {
  private final @Nullable InputFormat inputFormat;
  private final @Nullable String nameColumn;
  private final @Nullable String sizeColumn;
  private final @Nullable String quantityColumn;
  private final List<String> textColumns;
  private final @Nullable String sheet;
  private final @Nullable Character decimalMark;
  private final @Nullable Charset encoding;
  private final GroupBy groupBy;
  private final Repeats repeats;
  private final @Nullable Path jobList;

  private ReadOptions(Builder builder) {
    inputFormat = builder.inputFormat;
    nameColumn = builder.nameColumn;
    sizeColumn = builder.sizeColumn;
    quantityColumn = builder.quantityColumn;
    textColumns = List.copyOf(builder.textColumns);
    sheet = builder.sheet;
    decimalMark = builder.decimalMark;
    encoding = builder.encoding;
    groupBy = builder.groupBy;
    repeats = builder.repeats;
    jobList = builder.jobList;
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
    Builder builder = new Builder();
    builder.inputFormat = inputFormat;
    builder.nameColumn = nameColumn;
    builder.sizeColumn = sizeColumn;
    builder.quantityColumn = quantityColumn;
    builder.textColumns.addAll(textColumns);
    builder.sheet = sheet;
    builder.decimalMark = decimalMark;
    builder.encoding = encoding;
    builder.groupBy = groupBy;
    builder.repeats = repeats;
    builder.jobList = jobList;
    return builder;
  }

  /** Returns the format that overrides detection. */
  public Optional<InputFormat> inputFormat() {
    return Optional.ofNullable(inputFormat);
  }

  /** Returns the column, or JSON key, that holds the names. */
  public Optional<String> nameColumn() {
    return Optional.ofNullable(nameColumn);
  }

  /** Returns the column, or JSON key, that holds the sizes. */
  public Optional<String> sizeColumn() {
    return Optional.ofNullable(sizeColumn);
  }

  /** Returns the column, or JSON key, that holds the quantities, or {@code none}. */
  public Optional<String> quantityColumn() {
    return Optional.ofNullable(quantityColumn);
  }

  /** Returns the columns, or JSON keys, whose cells are kept for rules to refer to. */
  public List<String> textColumns() {
    return textColumns;
  }

  /** Returns the sheet to read from a workbook. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Returns the character that starts the decimals of a number. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  /** Returns the encoding of text that has no byte-order mark. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns what one job is in a test report: by default a class. */
  public GroupBy groupBy() {
    return groupBy;
  }

  /** Returns what one test in several reports counts as: by default their median. */
  public Repeats repeats() {
    return repeats;
  }

  /** Returns the file that names the jobs to schedule. */
  public Optional<Path> jobList() {
    return Optional.ofNullable(jobList);
  }

  /** Collects options. Each method names the command-line flag that error messages suggest. */
  public static final class Builder {
    private @Nullable InputFormat inputFormat;
    private @Nullable String nameColumn;
    private @Nullable String sizeColumn;
    private @Nullable String quantityColumn;
    private final Set<String> textColumns = new LinkedHashSet<>();
    private @Nullable String sheet;
    private @Nullable Character decimalMark;
    private @Nullable Charset encoding;
    private GroupBy groupBy = GroupBy.CLASS;
    private Repeats repeats = Repeats.MEDIAN;
    private @Nullable Path jobList;

    private Builder() {}

    /** Sets {@code --input-format}. */
    public Builder inputFormat(InputFormat format) {
      inputFormat = format;
      return this;
    }

    /** Sets {@code --name-column}: a heading in any letter case, or a position counted from 1. */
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
     * Adds a column whose cell is kept for each job, as {@code --together} needs: a heading, or a
     * position counted from 1. Where no column is headed {@code name}, that word stands for the
     * jobs' names.
     */
    public Builder textColumn(String column) {
      textColumns.add(column);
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
  }
}
