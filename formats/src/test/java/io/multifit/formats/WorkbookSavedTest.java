package io.multifit.formats;

import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.read;
import static io.multifit.formats.Workbooks.assertRead;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One workbook, with dates counted from 1904, as LibreOffice saved it in both formats. */
class WorkbookSavedTest {
  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void readsCleanSheets(String format) throws IOException {
    assertRead("東京=3 b=0.3 c=0", sheet(format, "Formulas"));
    assertRead("1.5", sheet(format, "US$ rates"));
    assertRead("a=5400 b=108000", sheet(format, "Durations"));
    assertRead("a=700 b=1200", sheet(format, "Millimetres"));
    assertRead("a=2700 b=7200", sheet(format, "Units"));
    assertRead("a=1 a=2 b=3", sheet(format, "Merged"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void warnsOrRefuses(String format) throws IOException {
    assertRead("a=32400 b=48600", sheet(format, "Clock"), "time of day");
    assertRead("a=1 b=2 c=4", sheet(format, "Hidden"), "row 3", "hidden");
    assertRead("a=1 b=2", sheet(format, "Struck"), "row 3", "struck out");
    assertRefused(() -> sheet(format, "Dates"), "2024-01-02 08:00", "is a date");
    assertRefused(() -> sheet(format, "Error"), "row 3", "#DIV/0!");
    assertRefused(() -> read(bytes(format)), "several sheets", "--sheet");
  }

  @Test
  void readsOrRefusesADamagedXls() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 100; round++) {
      byte[] bytes = bytes("xls");
      for (int slips = 0; slips < 5; slips++) {
        bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt();
      }
      try {
        read(bytes, ReadOptions.builder().sheet("1"));
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 100, refused + " refused");
  }

  private static Workload sheet(String format, String name) throws IOException {
    return read(bytes(format), ReadOptions.builder().sheet(name));
  }

  private static byte[] bytes(String format) throws IOException {
    try (InputStream file =
        WorkbookSavedTest.class.getResourceAsStream("/workbooks/jobs." + format)) {
      return file.readAllBytes();
    }
  }
}
