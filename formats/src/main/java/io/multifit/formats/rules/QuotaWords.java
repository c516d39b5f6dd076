package io.multifit.formats.rules;

import static io.multifit.formats.read.source.Text.count;

import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Violation;
import io.multifit.formats.Rational;
import io.multifit.formats.read.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The part of {@link RuleWords} for quotas, which an instance knows by number alone. */
final class QuotaWords {
  private final Quotas quotas;
  private final List<Group> groups;
  private final String lane;

  QuotaWords(Quotas quotas, String lane) {
    this.quotas = quotas;
    this.lane = lane;
    groups = quotas.groups();
  }

  static List<String> summary(RuleSet rules, String lane) {
    Quotas quotas = rules.quotas();
    List<String> parts = new ArrayList<>();
    if (rules.has(Capability.SPREAD)) {
      parts.add(count(quotas.spread().size(), "group") + " spread evenly");
    }
    if (rules.has(Capability.SPREAD_ZONES)) {
      long zones = quotas.zones().stream().distinct().count();
      parts.add(
          count(quotas.spreadZones().size(), "group") + " spread over " + count(zones, "zone"));
    }
    for (Limit limit : quotas.limits()) {
      String most =
          limit.amounts().size() == 1
              ? " at most " + exact(limit, limit.amount(0)) + " a " + lane
              : " within each " + lane + "'s limit";
      parts.add(Text.escape(limit.column()) + most);
    }
    return parts;
  }

  String describe(Violation violation, IntFunction<String> laneName) {
    int quota = violation.group();
    int first = violation.machines().get(0);
    if (violation.rule() == Capability.LIMITS) {
      Limit limit = limit(quota);
      return "%s adds up to %s in %s, which holds %s"
          .formatted(
              name(quota),
              sum(quota, violation.foundAmount()),
              laneName.apply(first),
              exact(limit, limit.amount(first)));
    }
    IntFunction<String> place =
        violation.rule() == Capability.SPREAD
            ? laneName
            : machine -> "zone " + Text.quote(quotas.zones().get(machine));
    return "%s and %s have %s and %s jobs of %s, which may differ by at most one"
        .formatted(
            place.apply(first),
            place.apply(violation.machines().get(1)),
            violation.found(),
            violation.limit(),
            name(quota));
  }

  /** Returns a clause such as "cpu adds up to 42, and 2 machines hold 32". */
  String overLimit(Conflict conflict, int lanes) {
    int quota = conflict.quotas().get(0);
    Limit limit = limit(quota);
    BigDecimal held = BigDecimal.ZERO;
    for (int each = 0; each < lanes; each++) {
      held = held.add(limit.amount(each));
    }
    String holders =
        lanes == 0
            ? "the " + lane + "s hold " + sum(quota, conflict.availableAmount())
            : count(lanes, lane) + (lanes == 1 ? " holds " : " hold ") + exact(limit, held);
    return name(quota) + " adds up to " + sum(quota, conflict.neededAmount()) + ", and " + holders;
  }

  /** Says that these jobs, one or several that stay together, fit no machine or zone. */
  String tooLarge(Conflict conflict, String jobs) {
    int quota = conflict.quotas().get(0);
    boolean alone = conflict.jobs().size() == 1;
    if (kind(quota) != Capability.LIMITS) {
      return "%s stay together, and a %s may hold %s of %s"
          .formatted(
              jobs,
              kind(quota) == Capability.SPREAD ? lane : "zone",
              count(conflict.available(), "job"),
              name(quota));
    }
    return "%s %s %s of %s, and no %s for %s holds more than %s"
        .formatted(
            jobs,
            alone ? "takes" : "stay together and take",
            sum(quota, conflict.neededAmount()),
            name(quota),
            lane,
            alone ? "it" : "them",
            sum(quota, conflict.availableAmount()));
  }

  List<Integer> ofKind(Capability rule, List<Integer> numbers) {
    return numbers.stream().filter(quota -> kind(quota) == rule).toList();
  }

  String name(int quota) {
    return quota < groups.size()
        ? RuleWords.group(groups.get(quota))
        : Text.escape(limit(quota).column());
  }

  private Capability kind(int quota) {
    if (quota >= groups.size()) {
      return Capability.LIMITS;
    }
    return quota < groups.size() - quotas.spreadZones().size()
        ? Capability.SPREAD
        : Capability.SPREAD_ZONES;
  }

  private Limit limit(int quota) {
    return quotas.limits().get(quota - groups.size());
  }

  private String sum(int quota, long whole) {
    return exact(limit(quota), limit(quota).toInput(whole));
  }

  private static String exact(Limit limit, BigDecimal amount) {
    return limit.shown().exact(Rational.of(amount));
  }
}
