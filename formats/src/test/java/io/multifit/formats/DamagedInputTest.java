package io.multifit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever a slip does to a file, it is read or refused in one line; nothing else is thrown. */
class DamagedInputTest {
  private static final int ROUNDS = 8000;
  private static final List<InputFormat> FORMATS = List.of(InputFormat.values());
  private static final String SLIPS = "0123456789,,..;:\t\n\n\r  \"\"'#-+eEmhsGx[]{}<>/&=|()";
  private static final List<String> SAMPLES =
      List.of(
          "9 7, 6.5\n1e3 # four",
          "90s 1h 30m\n1:30:00",
          "p p_cmax 2 2\n5 7 0",
          "Plan\n\nid,name,size\n1,\"a\",1.5\n2,b,\"1,234\"\n,Total,1235.5",
          "sep=;\nchore;Ann;Bob\na;1,5;2\nb;3;1 234",
          "a 1h 30m\nb c 2m",
          "part,length (mm),qty,unit\nleg,23 1/2,4,in\nrail,$5,2x,m\nMean,3,,",
          "4x 5' 6\"\n2 x 700mm, PT1H",
          "```\n| name | size |\n|---|---|\n| a | 9% |\n(1 row)\n```",
          "NAME   TAG   SIZE\nweb    a b   1.2B\ndb           5k",
          "- a: 9\n- b = 2x 5",
          "total 4\n-rw-r--r-- 1 u g 15 Mar  4 10:15 a\n2026-03-04 10:15 9 b",
          "{\"name\":\"a\",\"size\":1,\"on\":[1]}\n{\"size\":2,\"qty\":3}",
          "4.0K\ta b\n1.5M\t./c\n1.5M\ttotal",
          "{\"a\":1,\"b\":2e1}",
          "{\"jobs\":[{\"name\":\"a\",\"size\":1},{\"name\":\"b\",\"size\":\"2\"}]}",
          "[[\"a\",1],[\"b\",2]]",
          "<?xml version='1.0' encoding='UTF-8'?><testsuite name='s'><testcase name='t' time='1'/></testsuite>");

  @Test
  void text() {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(SAMPLES.get(round % SAMPLES.size()), random);
      ReadOptions.Builder options = ReadOptions.builder();
      if (random.nextInt(4) == 0) {
        options.inputFormat(FORMATS.get(random.nextInt(FORMATS.size())));
      }
      if (random.nextInt(8) == 0) {
        options.sizeColumn("2").decimalMark(',');
      }
      refused += isRefused(text.getBytes(UTF_8), options.build(), text) ? 1 : 0;
    }
    assertTrue(refused > ROUNDS / 10 && refused < ROUNDS * 9 / 10, refused + " refused");
  }

  @Test
  void workbooks() throws IOException {
    Random random = new Random(2);
    String sheet =
        Workbooks.sheet(
            List.of(
                List.of("name", "due", "size"),
                List.of(
                    "<c r='A2' t='s'><v>0</v></c>",
                    Workbooks.styled(3, "45000"),
                    Workbooks.styled(1, "0.5"))));
    int refused = 0;
    for (int round = 0; round < ROUNDS / 10; round++) {
      String text = damage(sheet, random);
      byte[] bytes = Workbooks.of(text);
      if (round % 4 == 0) {
        bytes[random.nextInt(bytes.length)] ^= 1;
      }
      refused += isRefused(bytes, ReadOptions.defaults(), text) ? 1 : 0;
    }
    assertTrue(refused > 0 && refused < ROUNDS / 10, refused + " refused");
  }

  private static boolean isRefused(byte[] bytes, ReadOptions options, String text) {
    Path input = Path.of("-");
    isRefused(() -> ChoreTable.read(input, new ByteArrayInputStream(bytes), options), text);
    return isRefused(
        () -> Workload.read(List.of(input), new ByteArrayInputStream(bytes), options), text);
  }

  private static boolean isRefused(Runnable reading, String text) {
    try {
      reading.run();
      return false;
    } catch (InputException e) {
      assertTrue(
          e.getMessage().startsWith("standard input") && !e.getMessage().contains("\n"),
          e.getMessage());
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(
          e + " at " + e.getStackTrace()[0] + " on " + text.replace("\n", "\\n"), e);
    }
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
      int from = random.nextInt(text.length() + 1);
      int removed = random.nextInt(random.nextInt(5) == 0 ? 40 : 2);
      String added =
          random.nextBoolean() ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
      text.replace(from, from + removed, added);
    }
    return text.toString();
  }
}
