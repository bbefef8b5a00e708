/**
 * The LR(0) automaton of a model. {@link dev.thicket.internal.engine.lr.items.Flattener} writes the
 * automata of the model as plain rules, and {@link
 * dev.thicket.internal.engine.lr.items.CoreBuilder} collects their item sets, once, with symbolic
 * lookaheads. Imports {@code grammar} and {@code base}.
 *
 * <p>Glossary. A <i>label</i> is a set of nonterminals: all those that a reduced tree is one of. A
 * <i>kind</i> is the label of a rule, and stands for all rules with that label. A <i>core</i> is an
 * LR(0) item set. Its <i>variables</i> are its kernel items and then its predicted kinds; each has
 * a set of lookaheads in each state of that core.
 */
@NullMarked
package dev.thicket.internal.engine.lr.items;

import org.jspecify.annotations.NullMarked;
