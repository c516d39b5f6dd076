package io.multifit.formats.planning;

import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.answer.BinsAnswer;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A problem of bins for each group of {@code --per}, or else one for all jobs. Every list has an
 * entry for each group.
 *
 * @param <P> a packing or covering problem
 * @param <S> its solution
 */
public interface BinProblems<P, S> {
  List<P> problems();

  default <R> List<R> map(Function<P, R> part) {
    return problems().stream().map(part).toList();
  }

  List<Note> warnings();

  /**
   * Returns the solutions.
   *
   * @param outcome gives the solution of the group at a position, or throws why there is none
   * @throws InputException that names the groups whose stock is short or whose rules conflict
   */
  List<S> require(IntFunction<S> outcome);

  /**
   * Returns the answer for all jobs.
   *
   * @param relaxed the solutions that give the bounds: the same again where nothing was rounded
   */
  BinsAnswer answer(List<S> solutions, List<S> relaxed, String solver);
}
