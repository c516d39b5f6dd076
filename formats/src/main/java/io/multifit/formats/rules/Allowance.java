package io.multifit.formats.rules;

import java.util.List;

/**
 * Jobs that only some machines may take.
 *
 * @param machines counted from 0, ascending
 */
public record Allowance(Group jobs, List<Integer> machines) {}
