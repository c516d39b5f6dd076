package io.multifit.formats;

import static io.multifit.formats.Reading.assertClean;
import static io.multifit.formats.Reading.assertRefused;
import static io.multifit.formats.Reading.assertWarned;
import static io.multifit.formats.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each veto of the decision on columns, with a table on either side of it. */
class ColumnRolesTest {
  private static void assertNoted(String text, String words) {
    List<Note> notes = read(text).notes();
    assertTrue(notes.stream().anyMatch(note -> note.message().contains(words)), notes.toString());
  }

  @Test
  void aFirstColumnThatCountsUpIsAnId() {
    assertWarned("1=40 2=70 3=20 4=90", "1;40\n2;70\n3;20\n4;90", "column 1 counts up");
    assertClean("1=40 2=70 3=20 4=90 5=30", "1;40\n2;70\n3;20\n4;90\n5;30");
    assertNoted("1;40\n2;70\n3;20\n4;90\n5;30", "column 1 counts up");
    assertClean("a=40 b=70 c=20", "1,a,40\n2,b,70\n3,c,20");
    assertNoted(",1,a,40\n,2,b,70\n,3,c,20", "column 2 counts up");
    assertClean("a=1 b=2 c=3", "a,1\nb,2\nc,3");
    assertEquals(List.of(), read("step,name,size\n1,a,40\n2,b,70\n3,c,20").notes());
  }

  @Test
  void numbersBesideTheSizesAreRivalsUnlessTheyCanChangeNothing() {
    assertWarned("a=40 b=70 c=20", "name,size,spare\na,40,1\nb,70,2\nc,20,3", "'spare'");
    assertClean("a=40 b=70", "name,size,spare\na,40,0\nb,70,0");
    assertClean("a=40 b=70", "name,size,spare\na,40,1\nb,70,1");
    assertClean("a=40 b=70", "name,size,age\na,40,31\nb,70,45");
    assertClean("a=40 b=70", "name,thing,age\na,40s,31\nb,70s,45");
    assertWarned("a=40 b=70", "name,thing,age\na,40,31\nb,70,45", "'age'");
  }

  @Test
  void theWarningOnRivalsCountsThoseThatItDoesNotList() {
    String many =
        "name,size,xa,xb,xc,xd,xe,xf,xg,xh,xi,xj,xk,xl\na,40"
            + ",7".repeat(12)
            + "\nb,70"
            + ",9".repeat(12);
    String message = read(many).warnings().get(0).message();
    int listed = (int) message.chars().filter(letter -> letter == '\'').count() / 2 - 2;
    assertTrue(message.contains(" and " + (12 - listed) + " more"), message);
    assertTrue(message.contains("--quantity-column"), message);
    String few = read("name,size,qty,spare\na,40,2,7\nb,70,1,9").warnings().get(0).message();
    assertFalse(few.contains("more") || few.contains("--quantity-column"), few);
  }

  @Test
  void aNumberIsAnIdBeforeTheNamesAndMayBeAQuantityBehindThem() {
    assertClean("a=40 b=70", "no,name,size\n7,a,40\n4,b,70");
    assertWarned("a=40 b=70", "name,size,no\na,40,7\nb,70,4", "--quantity-column 'no'");
    assertWarned("a=40 b=70", "name,number,size\na,7,40\nb,4,70", "--quantity-column 'number'");
    assertClean("a=40 b=70", "name,size,part no\na,40,7\nb,70,4");
  }

  @Test
  void namesAreTakenFromTheMostTellingColumn() {
    assertClean("17=40 12=70", "id,size\n17,40\n12,70");
    assertClean("17=40 12=70", "name,size\n17,40\n12,70");
    assertWarned("x=40 y=70", "job,colour,size\n17,x,40\n12,y,70", "numbers in 'job'");
    assertClean("40 70 20 90", "colour,size\nx,40\n,70\n,20\ny,90");
    assertNoted("colour,town,size\nx,p,40\nx,q,70", "the names are read from the column 'town'");
    assertWarned("a=40 =75 c=20", "name,size\na,40\n,75\nc,20", "1 job with a size but no name");
  }

  @Test
  void aColumnThatARuleReadsNamesTheJobsOnlyIfItIsHeadedSo() {
    assertClean(
        "a=40 b=70", read("player,size\na,40\nb,70", ReadOptions.builder().textColumn("player")));
    assertClean(
        "a=40 b=70", read("size,task\n40,a\n70,b", ReadOptions.builder().textColumn("task")));
    assertClean(
        "40 70", read("colour,size\na,40\nb,70", ReadOptions.builder().textColumn("colour")));
    assertClean(
        "a=40", read("name,size,spare\na,40,7\nb,70,9", ReadOptions.builder().where("spare=7")));
  }

  @Test
  void aColumnOfUnitsBelongsToTheNumbersBeforeIt() {
    assertClean("a=120 a=120 b=30", "name,size,qty,unit\na,2,2,min\nb,30,1,s");
    assertClean(
        "a=2 b=30",
        read(
            "name,size,spare,unit\na,2,5,min\nb,30,6,s", ReadOptions.builder().sizeColumn("size")));
    assertClean("a=120 b=30", "a,2,min\nb,30,s");
    assertClean("120 30", "2,min\n30,s");
    assertClean("s=2 h=30", "2,s\n30,h");
  }

  @Test
  void ofTwoColumnsHeadedAsSizesTheOneWithNumbersWins() {
    assertClean("a=40 b=70", "name,size,weight\na,large,40\nb,small,70");
    assertClean("a=40 b=70", "name,size,weight\na,large,40kg\nb,small,70kg");
    assertRefused("name,size,thing\na,large,40\nb,small,70", "'large'");
  }

  @Test
  void aColumnWhoseHeadingIsNotUniqueIsRecordedByPosition() {
    Workload twice = read("name,x,x\na,40,p\nb,70,q");
    assertEquals(List.of("2"), twice.reading().options().settings().get("size_column"));
  }
}
