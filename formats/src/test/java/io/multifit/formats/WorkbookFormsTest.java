package io.multifit.formats;

import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.jobs;
import static io.multifit.formats.Reading.read;
import static io.multifit.formats.Workbooks.rows;
import static io.multifit.formats.Workbooks.styled;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which files store one and the same sheet. */
class WorkbookFormsTest {
  private static final List<String> HEADER = List.of("name", "size");
  private static final String SHEET =
      rows(
          HEADER,
          List.of("<c t='s'><v>0</v></c>", styled(2, "0.0625")),
          List.of("b", styled(2, "1.25")));

  @Test
  void readsStrictAndPrefixedXml() throws IOException {
    String strict = "'http://purl.oclc.org/ooxml/spreadsheetml/main'";
    assertSame(
        xml ->
            xml.replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .replaceFirst("^<(worksheet|workbook|sst|styleSheet)", "<$1 xmlns=" + strict));
    assertSame(
        xml ->
            xml.replaceAll("<(/?)(?=\\w)", "<$1x:")
                .replaceFirst("^<x:\\w+", "$0 xmlns:x=" + strict));
  }

  @Test
  void followsLinksHoweverTheyAreSpelled() throws IOException {
    for (String target : List.of("/xl/s1.xml", "../xl/S1.xml", "./s1.xml")) {
      assertSame(xml -> xml.replace("Target='s1.xml'", "Target='" + target + "'"));
    }
  }

  @Test
  void takesNoFormatFromAConditionalOne() throws IOException {
    String conditional =
        "<dxfs><dxf><font><strike/></font><numFmt numFmtId='164' formatCode='0.0'/></dxf></dxfs>";
    assertSame(xml -> xml.replace("</cellXfs>", "</cellXfs>" + conditional));
    assertSame(
        xml ->
            xml.replace("<cellXfs>", conditional + "<cellStyleXfs><xf/></cellStyleXfs><cellXfs>"));
  }

  @Test
  void leavesOutPhoneticReadings() throws IOException {
    assertSame(
        xml -> xml.replaceAll("</(is|si)>", "<rPh sb='0' eb='1'><t>ヨミ</t></rPh><phoneticPr/>$0"));
  }

  @Test
  void takesTheValuesOfSharedAndArrayFormulas() throws IOException {
    assertSame(
        xml ->
            xml.replace("<v>0.0625", "<f t='shared' ref='B2:B3' si='0'>'US$ rates'!B2</f><v>0.0625")
                .replace("<v>1.25", "<f t='shared' si='0'/><v>1.25"));
    List<List<?>> rows = new ArrayList<>(List.of(HEADER));
    for (int row = 2; row < 2002; row++) {
      rows.add(
          List.of(
              "j" + row,
              "<c><f t='array' ref='B%1$d'>SUM(C%1$d:D%1$d)</f><v>%1$d</v></c>".formatted(row)));
    }
    Workload workload = read(Workbooks.of(Workbooks.sheet(rows)));
    assertEquals(2000, workload.jobs());
    assertEquals(2001, workload.size(1999).intValueExact());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, 01:30:00, 5400",
    "'', 0, 01:30:00Z, 5400",
    "'', 1, 01:29:59.99999999999999999, 5400",
    "'', 2, PT30H, 108000",
    "'', 1, 1899-12-30T01:30:00, 5400",
    "'', 1, 1899-12-31T01:30:00.000Z, 5400",
    "'', 2, 1900-01-01T06:00:00, 108000",
    "dateCompatibility=\"0\", 2, 1899-12-31T06:00:00, 108000",
    "date1904=\"1\", 2, 1904-01-02T06:00:00, 108000"
  })
  void readsIsoTimes(String setting, int style, String iso, String seconds) throws IOException {
    String sheet = rows(HEADER, List.of("a", "<c t='d' s='" + style + "'><v>" + iso + "</v></c>"));
    assertEquals("a=" + seconds, jobs(read(Workbooks.of(with(setting), sheet))));
  }

  @ParameterizedTest
  @CsvSource({
    "'', <c s=\"3\"><v>45293</v></c>, 2024-01-02",
    "'', <c s=\"3\"><v>1</v></c>, 1900-01-01",
    "'', <c s=\"1\"><v>45293.375</v></c>, 2024-01-02 09:00",
    "date1904=\"true\", <c s=\"3\"><v>43831</v></c>, 2024-01-02",
    "'', <c t=\"d\"><v>2024-01-02</v></c>, 2024-01-02",
    "date1904=\"1\", <c t=\"d\" s=\"3\"><v>2024-01-02T08:00:00Z</v></c>, 2024-01-02 08:00"
  })
  void readsADateAsANameButNeverAsASize(String setting, String cell, String date)
      throws IOException {
    assertEquals(
        date + "=3", jobs(read(Workbooks.of(with(setting), rows(HEADER, List.of(cell, 3))))));
    byte[] dated = Workbooks.of(with(setting), rows(HEADER, List.of("a", cell)));
    assertRefused(() -> read(dated), date, "is a date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General                           | 0.5
          0.00E+00                          | 0.5
          '# ?/?'                           | 0.5
          0%                                | 0.5
          [Red]0.0 "days"                   | 0.5
          0\\ \\m\\m                        | 0.5
          _-[$$-409]* #,##0.00_-;"(due)"    | 0.5
          0.0 h                             | 0.5
          mm:ss.0                           | 43200
          [mm]                              | 43200
          [$-409]HH:MM:SS;@                 | 43200
          [=0]"";h:mm                       | 43200
          d "days" hh:mm                    | 43200
          dd/mm hh:mm                       | date
          mmm d, h:mm AM/PM                 | date
          h:mm d-mmm                        | date
          mmmm                              | date
          [$-411]ge.m.d                     | date
          """)
  void tellsNumbersTimesAndDatesByTheirFormat(String code, String size) throws IOException {
    byte[] bytes = Workbooks.formatted(rows(HEADER, List.of("a", styled(5, "0.5"))), code);
    if (size.equals("date")) {
      assertRefused(() -> read(bytes), "is a date");
    } else {
      assertEquals("a=" + size, jobs(read(bytes)));
      assertEquals(List.of(), read(bytes).warnings());
    }
  }

  @ParameterizedTest
  @CsvSource({"h:mm AM/PM", "d hh:mm", "ddd h:mm"})
  void takesNoDateForADurationThoughOnlyItsTimeIsShown(String code) throws IOException {
    byte[] bytes = Workbooks.formatted(rows(HEADER, List.of("a", styled(5, "45293.375"))), code);
    assertRefused(() -> read(bytes), "2024-01-02 09:00", "is a date");
  }

  @Test
  void refusesAPartThatFailsItsChecksum() throws IOException {
    byte[] bytes = Workbooks.of(SHEET);
    int checksum = new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 16;
    bytes[checksum]++;
    assertRefused(() -> read(bytes), "not an xlsx workbook");
  }

  @Test
  void expandsNoEntity() throws IOException {
    byte[] bytes =
        Workbooks.of(
            "<!DOCTYPE worksheet [<!ENTITY e '7'>]>"
                + rows(HEADER, List.of("a", styled(0, "&e;"))));
    assertRefused(() -> read(bytes), "not an xlsx workbook");
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    ByteArrayOutputStream locked = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
      file.writeFilesystem(locked);
    }
    assertRefused(() -> read(locked.toByteArray()), "password");
    ByteArrayOutputStream ods = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(ods)) {
      zip.putNextEntry(new ZipEntry("mimetype"));
      zip.putNextEntry(new ZipEntry("content.xml"));
    }
    assertRefused(() -> read(ods.toByteArray()), "OpenDocument");
  }

  private static UnaryOperator<String> with(String setting) {
    return xml -> xml.replace("<sheets>", "<workbookPr " + setting + "/><sheets>");
  }

  private static void assertSame(UnaryOperator<String> change) throws IOException {
    Workload workload = read(Workbooks.of(change, SHEET));
    assertEquals("shared=5400 b=108000", jobs(workload));
    assertEquals(List.of(), workload.notes());
  }
}
