package io.multifit.formats;

import static io.multifit.formats.Reading.read;
import static io.multifit.formats.Workbooks.assertRead;
import static io.multifit.formats.Workbooks.formatted;
import static io.multifit.formats.Workbooks.formula;
import static io.multifit.formats.Workbooks.rows;
import static io.multifit.formats.Workbooks.styled;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals, differences of dates, fractions and padded names are read as the sheet shows them. */
class WorkbookCellsTest {
  private static final List<String> HEADER = List.of("name", "size");
  private static final List<Object> A = List.of("a", 1);
  private static final List<Object> B = List.of("b", 2);
  private static final List<Object> C = List.of("c", 4);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B2+B3+B4",
        "+B2 + $B$3 + B4",
        "SUM(B2,B3,B4)",
        "SUM(B2:B3)+B4",
        "SUM(Jobs[size])",
        "SUM(Größen[[#Data],[size]])",
        "SUBTOTAL(9,Jobs[[size (kg)]])",
        "SUBTOTAL(109,[Size '[kg']])",
        "_xlfn.AGGREGATE(9,5,Jobs[size])"
      })
  void skipsATotalInAnyLanguage(String code) throws IOException {
    assertRead("a=1 b=2 c=4", sheet(HEADER, A, B, C, List.of("yhteensä", formula(code, 7))));
  }

  @Test
  void skipsAddedSubtotalsAndTheirTotal() throws IOException {
    assertRead(
        "a=1 b=2 c=4 d=8",
        sheet(
            HEADER,
            A,
            B,
            List.of("x", formula("B2+B3", 3)),
            C,
            List.of("d", 8),
            List.of("y", formula("B5+B6", 12)),
            List.of("z", formula("B4+B7", 15))));
  }

  @Test
  void keepsAndDoubtsWhatIsNotTheSumOfTheRowsAbove() throws IOException {
    for (String code : List.of("B2+B4", "SUM(Other[size])")) {
      assertRead(
          "a=1 b=2 c=4 d=5", sheet(HEADER, A, B, C, List.of("d", formula(code, 5))), "row 5");
    }
  }

  @Test
  void keepsJobsThatHappenToEqualTheSum() throws IOException {
    for (String code :
        List.of("B2*3", "B3+1", "B3+C3", "SUM(Jobs[@size])", "SUM(Jobs[[#This Row],[x]])")) {
      assertRead("a=1 b=2 c=3", sheet(HEADER, A, B, List.of("c", formula(code, 3))));
    }
    assertRead(
        "a=1 b=2 c=3",
        sheet(
            HEADER,
            List.of("a", formula("SUM(A[size])", 1)),
            List.of("b", formula("SUM(B[size])", 2)),
            List.of("c", formula("SUM(C[size])", 3))));
  }

  @Test
  void takesTheNoiseOutOfEndMinusStart() throws IOException {
    assertRead(
        "a=2100 b=1500 c=1.25 d=0.000012",
        sheet(
            HEADER,
            List.of("a", styled(2, "0.024305555562023073")),
            List.of("b", styled(2, "0.0173611110")),
            List.of("c", styled(1, "0.0000144677")),
            List.of("d", styled(1, "0.000000000138889"))));
    assertRead(
        "a=35 b=0.5 c=1.23456789012346",
        sheet(
            List.of("name", "start", "size"),
            List.of("a", styled(3, "45719"), formula("(D2-B2)*1440", "35.000000009313226")),
            List.of("b", styled(3, "45719"), formula("(D3-B3)*24", "0.50000000005820766")),
            List.of("c", styled(3, "45719"), formula("D4/7", "1.2345678901234567"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"# ?/8", "#\\ ??/16", "?/10", "0 ??/100", "# ??/??", "# ?/4;-# ?/4"})
  void aFractionIsNoUnit(String code) throws IOException {
    String sheet = rows(HEADER, List.of("a", styled(5, "28.5")), List.of("b", 16));
    assertRead("a=28.5 b=16", read(formatted(sheet, code)));
  }

  @Test
  void aFractionMayHaveAUnit() throws IOException {
    String sheet = rows(HEADER, List.of("a", styled(5, "1.5")), List.of("b", styled(6, "2")));
    assertRead("a=5400 b=120", read(formatted(sheet, "# ?/4 \"h\"", "# ??/16 \"min\"")));
  }

  @Test
  void namesKeepTheZerosThatAreShown() throws IOException {
    String sheet =
        rows(
            HEADER,
            List.of(styled(5, "42"), styled(5, "7")),
            List.of(styled(6, "1.1"), styled(6, "1.5")),
            List.of(styled(6, "2"), 3),
            List.of(styled(7, "5"), 4));
    assertRead("00042=7 1.10=1.5 2.00=3 5=4", read(formatted(sheet, "00000", "0.00", "0.0E+00")));
  }

  private static Workload sheet(List<?>... rows) throws IOException {
    return read(Workbooks.of(rows(rows)));
  }
}
