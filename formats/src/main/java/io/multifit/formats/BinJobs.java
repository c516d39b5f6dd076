package io.multifit.formats;

import io.multifit.Conflict;
import io.multifit.Instance;
import io.multifit.formats.answer.BinGroup;
import io.multifit.formats.answer.BinsAnswer;
import io.multifit.formats.rules.RuleSet;
import io.multifit.formats.rules.RuleWords;
import java.util.List;
import java.util.Optional;

/**
 * A workload under its rules as whole numbers, which packing and covering share.
 *
 * @param rounded how many of the amounts are not exact on the scale
 */
record BinJobs(Workload workload, AppliedRules rules, Scale scale, int rounded) {
  static AppliedRules noRules(Workload workload) {
    return AppliedRules.of(workload, Machines.identical(1), RuleSet.NONE);
  }

  long[] sizes(boolean roundUp) {
    return rules.order().arrange(workload.sizes().toWhole(scale.places(), roundUp));
  }

  Instance instance(long[] sizes) {
    return rules.set().applyTo(Instance.builder(sizes).machines(1), rules.order()::job).build();
  }

  List<Note> withRounding(List<Note> notes) {
    return scale.withNote(notes, rounded, "sizes");
  }

  String describe(Conflict conflict) {
    return new RuleWords(rules.set(), workload, rules.order()::index, "bin", b -> Optional.empty())
        .describe(conflict);
  }

  BinGroup.Members members(Instance solved) {
    return new BinGroup.Members("", rules.order()::index, solved, scale.toInput(1), rounded > 0);
  }

  BinsAnswer.Question question(String solver, List<Note> notes, List<Note> warnings) {
    return new BinsAnswer.Question(
        workload, rules.set(), Optional.empty(), solver, notes, warnings);
  }
}
