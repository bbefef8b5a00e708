/**
 * The LR(0) automaton of a model. {@link dev.thicket.internal.engine.lr.items.Flattener} writes the
 * automata of the model as plain rules, and {@link
 * dev.thicket.internal.engine.lr.items.CoreBuilder} collects their item sets, once, with symbolic
 * lookaheads. Imports {@code grammar} and {@code base}.
 *
 * <p>Glossary. Precedence and attributes make several nonterminals of one rule of the author's, and
 * one tree may belong to several of them. So where a textbook reduces to a nonterminal, this parser
 * reduces to a set of them.
 *
 * <ul>
 *   <li>A <i>head set</i> is all the nonterminals that a reduced tree belongs to. Gotos are on head
 *       sets.
 *   <li>A <i>kind</i> is the head set of a single flat rule. The rules of one kind are always
 *       predicted together. Without precedence and attributes, a kind is just a nonterminal.
 *   <li>A <i>core</i> is an LR(0) item set.
 *   <li>The <i>variables</i> of a core are its kernel items and then its predicted kinds. Each has
 *       a set of lookaheads in each state of that core.
 * </ul>
 */
@NullMarked
package dev.thicket.internal.engine.lr.items;

import org.jspecify.annotations.NullMarked;
