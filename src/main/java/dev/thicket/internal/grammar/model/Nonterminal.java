package dev.thicket.internal.grammar.model;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A rule under one set of attribute bounds, or a split token read whole.
 *
 * @param name the name of the rule or token, which several nonterminals may share
 * @param productions indices into {@link Model#productions}, the most preferred first; nonterminals
 *     of one rule share the productions on which their bounds make no difference
 */
public record Nonterminal(String name, IntList productions) {}
