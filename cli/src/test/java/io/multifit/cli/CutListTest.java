package io.multifit.cli;

import static io.multifit.cli.Outcome.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stocks, kerf, rules and covering, from the flags to {@code verify}. */
class CutListTest {
  private static final String TABLES = "name,size\n" + "leg,700\nleg,700\nrail,950\n".repeat(3);
  private static final String TYPES = "name,size,type\na,12,A\nb,6,A\nc,8,B\nd,7,B\ne,7,\nf,7,\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1000 1000 1000            | pack - --capacity 3000 --kerf 4                     | 2 2
          1000 1000 1000            | pack - --capacity 3008 --kerf 4                     | 1 1
          1000 1000 1000            | pack - --capacity 3007.9 --kerf 4                   | 2 2
          1000 1000 1000            | pack - --capacity 3006.4 --kerf 3.2                 | 1 1
          0 0 0                     | pack - --capacity 0.5 --kerf 1                      | 3 3
          850 850 1200              | pack - --capacity 2400 --capacity 900x1             | 3300 3300
          850 850                   | pack - --capacity 2400 --capacity 900.5x1 --capacity 900.5x1 | 1801 1801
          55 55 22 22 22 22         | pack - --capacity 88 --capacity 110                 | 198 198
          55 55 22 22 22 22         | pack - --capacity 88 --capacity 110 --solver ffd    | 198 198
          10 10 10 10 10            | pack - --capacity 100 --max-jobs 2                  | 3 3
          5 5 4 4 3 3 3             | pack - --capacity 9 --solver lpt                    | 4 3
          5 5 4 4 3 3 3             | pack - --capacity 9 --solver best(lpt,multifit)     | 3 3
          70 60 55 50 45 30 20      | cover - --demand 100                                | 3 3
          70 60 55 50 45 30 20      | cover - --demand 99.5 --max-jobs 2                  | 3 3
          240cm 120cm 300cm         | pack - --capacity 600 --kerf 3mm                    | 2 2
          240cm 120cm 300cm         | pack - --capacity 6m --capacity 130x1 --kerf 0.3    | 7300 7300
          1.2m 0.7m 2m              | pack - --capacity 2.4m --kerf 3mm                   | 2 2
          500g 700g 900g 100g       | cover - --demand 1kg                                | 2 2
          2lb 3lb 4lb 1lb           | cover - --demand 5                                  | 2 2
          15.81 31.81 25.37 2.46 25.69 1.7 18.19 | cover - --demand 28.16 --solver size-classes | 3 3
          70 60                     | cover - --demand 1e30                               | 0 0
          """)
  void givesTheKnownAnswerAndVerifies(String input, String command, String expected)
      throws IOException {
    Outcome outcome = Outcome.of(input, command, "--format json");
    assertEquals(expected, outcome.json().texts("value", "bound"));
    assertHolds(verify(input, outcome.ok()).ok(), "placed once");
  }

  @Test
  void everyMixtureOfOptionsVerifies() throws IOException {
    Random random = new Random(1);
    List<String> options =
        List.of(
            "--kerf 0.25",
            "--capacity 23.5",
            "--capacity 14x2",
            "--even",
            "--max-jobs 3",
            "--together set",
            "--apart name",
            "--solver ffd");
    for (int trial = 0; trial < 80; trial++) {
      StringBuilder input = new StringBuilder("name,size,set\n");
      for (int job = random.nextInt(14); job >= 0; job--) {
        String set = job < 4 ? "s" + job / 2 : "";
        input.append(
            (job < 4 ? "n" + job : "m" + job / 3)
                + ","
                + (2 + random.nextInt(12))
                + ","
                + set
                + "\n");
      }
      boolean cover = trial % 4 == 0;
      StringBuilder command =
          new StringBuilder(cover ? "cover - --demand 17" : "pack - --capacity 30");
      for (String option : cover ? options.subList(4, 7) : options) {
        command.append(random.nextBoolean() ? " " + option : "");
      }
      String json = Outcome.of(input.toString(), command.toString(), "--format json").ok();
      verify(input.toString(), json).ok();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pack  | "kerf": 1           | "kerf": 3            | with its cuts
          pack  | "count": 2          | "count": 1           | the stock has 1
          pack  | "used": 2           | "used": 1            | "used"
          pack  | "max_jobs": 2       | "max_jobs": 1        | may have 1
          pack  | "count": 2          | "count": 9           | does not establish
          pack  | "weightings": []    | "weightings": [{"weights": [1]}] | cannot be checked
          pack  | "kind": "stock"     | "kind": "average"    | says nothing
          pack  | {"capacity": 16, "speed" | {"capacity": 17, "speed" | the stock lacks
          cover | "demand": 14        | "demand": 19         | less than the demand
          cover | "demand": 14        | "demand": 9          | does not establish
          cover | "demand": 14        | "demand": 14, "capacity": 99 | both a capacity
          """)
  void verifyCatchesAChangedResult(String command, String from, String to, String fault)
      throws IOException {
    boolean pack = command.equals("pack");
    String input = TYPES + (pack ? "g,7,\nh,7,\n" : "");
    String flags = pack ? "--capacity 30 --capacity 16x2 --kerf 1 --max-jobs 2" : "--demand 14";
    String json = Outcome.of(input, command, "-", flags, "--format json").ok();
    assertHolds(verify(input, json).ok(), "the result is optimal");
    assertNotEquals(json, json.replace(from, to));
    Outcome changed = verify(input, json.replace(from, to));
    assertEquals(1, changed.status(), changed::toString);
    assertHolds(changed.out() + changed.err(), fault);
  }

  @Test
  void aCertificateWithOtherWeightsFails() throws IOException {
    String input = "850 850 1200";
    String json =
        Outcome.of(
                input,
                "pack - --capacity 2400 --capacity 900x1 --kerf 9 --capacity 1600 --format json")
            .ok();
    assertHolds(verify(input, json).ok(), "from a certificate of weights: the result is optimal");
    String zeros = json.replaceAll("\"weights\": \\[[^]]*]", "\"weights\": [0, 0]");
    assertEquals(1, verify(input, zeros).status());
  }

  @Test
  void severalCapacitiesAreInEveryRow() {
    assertEquals(
        "bin,index,name,size,capacity\n1,1,,1200,2400\n2,0,,850,900\n",
        Outcome.of("850 1200", "pack - --capacity 2400 --capacity 900 --kerf 400 --format csv")
            .ok());
  }

  @Test
  void evenLevelsTheLoadsWithAnySolver() {
    for (String solver : List.of("auto", "exact", "ffd", "lpt")) {
      assertHolds(
          Outcome.of("500 400 300 200 100 50", "pack - --capacity 1400 --even --solver", solver)
              .ok(),
          "Levelled: loads from 750 to 800");
    }
  }

  @Test
  void coverListsWhatIsLeftOver() {
    String input = "name,size\na,60\nb,40\nc,7\n";
    String command = "cover - --demand 100";
    assertHolds(
        Outcome.of(input, command).ok(), "1 bin reaches 100, proven", "Left over: 1 job", "c 7");
    assertHolds(Outcome.of(input, command, "--format html").ok(), "<p>c 7</p>");
    assertHolds(Outcome.of(input, command, "--format csv").ok(), "\n,2,c,7\n");
    assertEquals(
        "c",
        Outcome.of(input, command, "--format json").json().list("leftover").get(0).text("name"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pack - --capacity 20x1                       | it takes 2 more bins of 20 (the jobs add up to 47 and the stock to 20, so at least 27 is missing)
          pack - --capacity 13x1 --capacity 6x9        | it takes 4 more bins of 13
          pack - --capacity 3x20                       | a count comes after the size
          pack - --capacity 20x0                       | a count of 0
          pack - --capacity 18 --kerf 1 --together type | type 'A' stay together and take 19
          pack - --capacity 20 --together type --apart type | both together and apart
          pack - --capacity 20 --kerf -1               | kerf
          pack -                                       | add --capacity
          cover - --demand 0                           | above 0
          cover - --demand 9 --solver multifit         | max-min
          cover - --demand 9 --solver ffd              | does not cover
          """)
  void saysWhatIsWrong(String command, String message) {
    Outcome.of(TYPES, command).fails(2, message);
  }

  @Test
  void namesGroupsThatFitNoBinOnceTiedOrRounded() {
    String tied = "name,size,x,y\na,4,p,\nb,4,p,q\nc,4,,q\n";
    Outcome.of(tied, "pack - --capacity 10 --together x --together y")
        .fails(2, "x 'p', and those tied to them, stay together and take 12");
    String fine = "name,size,x\na,4.00000000000000000001,p\nb,5.99999999999999999999,p\nc,9,\n";
    Outcome.of(fine, "pack - --capacity 10 --together x").fails(2, "too closely");
  }

  @Test
  void warnsOfACountWrittenBeforeTheSize() {
    assertHolds(Outcome.of(TABLES, "pack - --capacity 2400 --capacity 2x900").err(), "as in 900x2");
  }

  @Test
  void roundingNeitherOverfillsABinNorOverstatesABound() throws IOException {
    String input = "499.00000000000000000001 500";
    for (String flags :
        List.of("--capacity 1000 --kerf 1", "--capacity 1000 --capacity 700 --kerf 1")) {
      Outcome outcome = Outcome.of(input, "pack - --format json", flags);
      assertEquals(2, outcome.json().list("bins").size());
      assertEquals("false", outcome.json().text("optimal"));
      verify(input, outcome.ok()).ok();
    }
    String nearly = "499.99999999999999999999 500";
    Outcome cover = Outcome.of(nearly, "cover - --demand 1000 --format json");
    assertEquals("0 1", cover.json().texts("value", "bound"));
    verify(nearly, cover.ok()).ok();
  }

  @Test
  void aPluginPlacesThePiecesAndAnswersForItsFaults() throws IOException {
    String inTurn =
        "int[] to = new int[instance.jobs()];"
            + "for (int r = 0; r < to.length; r++) to[r] = r % instance.machines();"
            + "return run.result(Schedule.ofRanks(instance, to));";
    Path jar = PluginJar.of(folder, "mine", inTurn);
    String command = "pack - --solver mine --format json --capacity 9 --plugins";
    assertEquals("3 3", Outcome.of("3 3 3 3 3 3 3", command, jar).json().texts("value", "bound"));
    assertEquals("4 3", Outcome.of("5 5 4 4 3 3 3", command, jar).json().texts("value", "bound"));
    Outcome stocks = Outcome.of("5 5 4 4 3", command, jar, "--capacity 4 --kerf 1");
    assertTrue(verify("5 5 4 4 3", stocks.ok()).ok().contains("the stock has these bins"));
    Outcome.of("5 5", command, jar, "--max-jobs 1")
        .fails(2, "mine does not handle max-jobs", "auto");
    Path faulty = PluginJar.of(folder, "faulty", "throw new IllegalStateException(\"boom\");");
    Outcome.of("1", "pack - --capacity 9 --solver faulty --plugins", faulty).fails(3, "boom");
  }

  @Test
  void bpplibFilesGiveTheirCapacityToPackAndBatch() throws IOException {
    Path bpp = Files.writeString(folder.resolve("a.txt"), "4\n10\n6\n6\n4\n4\n");
    Path csp = Files.writeString(folder.resolve("b.txt"), "2\n10\n6 3\n4 3\n");
    assertEquals(
        "10 2",
        Outcome.of("", "pack --format json --input-format bpp", bpp)
            .json()
            .texts("capacity", "value"));
    assertEquals(
        "10 3", Outcome.of("", "batch --input-format csp", csp).json().texts("capacity", "value"));
    assertEquals(
        "1", Outcome.of("", "batch --input-format bpp --capacity 20", bpp).json().text("value"));
    assertEquals("10", Outcome.of("", "batch --input-format bpp -m 2", bpp).json().text("value"));
    Outcome.of("", "batch --capacity 20 -m 2", bpp).fails(2, "leave out -m");
  }

  private Outcome verify(String input, String json) throws IOException {
    return Outcome.of(input, "verify -", Files.writeString(folder.resolve("result.json"), json));
  }
}
