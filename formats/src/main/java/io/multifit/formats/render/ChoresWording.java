package io.multifit.formats.render;

import io.multifit.formats.Rational;
import io.multifit.formats.answer.ChoresAnswer;
import io.multifit.formats.answer.ChoresAnswer.Burden;
import io.multifit.formats.show.Amounts;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Words;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The wording of chores with their agents. A bar's length is the ratio of cost to share. */
final class ChoresWording extends Wording {
  private static final int RATIO_PLACES = 3;

  private final ChoresAnswer chores;

  ChoresWording(ChoresAnswer chores) {
    super(
        chores,
        new Terms("agent", "chore", "cost", "ratio"),
        new Amounts(chores.table()::format, chores.unit()));
    this.chores = chores;
  }

  @Override
  public String summary() {
    return "ratio " + roundedUp(chores.ratio()) + ", guarantee " + Words.ratio(chores.guarantee());
  }

  @Override
  List<String> claims() {
    List<String> lines = new ArrayList<>();
    lines.add(
        ("Nobody pays more than " + roundedUp(chores.ratio()) + " times their maximin share")
            + (" (guarantee " + Words.ratio(chores.guarantee()) + ")"));
    lines.add(
        (Words.count(chores.jobs(), "chore") + " for " + Words.count(chores.lanes(), "agent"))
            + (chores.unproven() == 0
                ? "; every share is proven"
                : "; " + Words.count(chores.unproven(), "share") + " known only as a range"));
    Words.addStop(lines, chores.stopReason());
    return lines;
  }

  @Override
  Mark mark() {
    return new Mark("share", 1);
  }

  @Override
  List<LaneFigure> columns() {
    return List.of(
        new LaneFigure("cost", agent -> amounts.nearest(chores.burden(agent).cost())),
        new LaneFigure("share", agent -> share(chores.burden(agent))),
        new LaneFigure("ratio", agent -> roundedUp(chores.burden(agent).ratio())));
  }

  private String share(Burden burden) {
    return burden.isProven()
        ? amounts.nearest(burden.shareLower())
        : amounts.atMost(Rational.of(burden.shareLower()))
            + ".."
            + amounts.atLeast(Rational.of(burden.shareUpper()));
  }

  private static String roundedUp(Rational ratio) {
    return Figures.decimal(ratio, RoundingMode.CEILING)
        .setScale(RATIO_PLACES, RoundingMode.CEILING)
        .toPlainString();
  }
}
