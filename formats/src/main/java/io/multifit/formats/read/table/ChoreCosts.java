package io.multifit.formats.read.table;

import io.multifit.formats.read.size.Decimals;
import io.multifit.formats.read.size.Notation;
import java.util.List;

/** A chore table in input order, with one column of costs for each agent. */
public record ChoreCosts(
    List<String> chores, List<String> agents, List<Decimals> columns, Notation notation) {}
