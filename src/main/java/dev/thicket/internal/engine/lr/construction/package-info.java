/**
 * The ways to build an LR table. All start from the one LR(0) automaton, and a {@link
 * dev.thicket.internal.engine.lr.construction.Splitter} decides only how many states each of its
 * item sets becomes. Start at {@link dev.thicket.internal.engine.lr.construction.TableBuilder}.
 * Imports {@code table} and {@code items}.
 */
@NullMarked
package dev.thicket.internal.engine.lr.construction;

import org.jspecify.annotations.NullMarked;
