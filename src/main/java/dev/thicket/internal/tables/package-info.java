/**
 * Builds LR tables from a model. Imports {@code model}, {@code text} and {@code util}.
 *
 * <p>{@link dev.thicket.internal.tables.Flattener} writes the model's automata as plain rules.
 * {@link dev.thicket.internal.tables.CoreBuilder} collects their item sets, once, with symbolic
 * lookaheads. A {@link dev.thicket.internal.tables.Construction} decides only how many states each
 * item set becomes. {@link dev.thicket.internal.tables.Equations} then gives every automaton its
 * lookaheads in the same way, and the result is a {@link dev.thicket.internal.tables.Table}.
 *
 * <p>Glossary. A <i>label</i> is a set of nonterminals: all those that a reduced tree is one of. A
 * <i>kind</i> is the label of a rule, and stands for all rules with that label. A <i>core</i> is an
 * LR(0) item set. Its <i>variables</i> are its kernel items and then its predicted kinds; each has
 * a set of lookaheads in each state of that core. A <i>cell</i> is a state and a token.
 */
@NullMarked
package dev.thicket.internal.tables;

import org.jspecify.annotations.NullMarked;
