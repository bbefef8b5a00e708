/**
 * Explains the conflicts of LR tables by example (<i>Practical LR Parser Generation</i>, 3.4).
 * Start at {@link dev.thicket.internal.analysis.conflict.Conflicts}. Imports {@code reach}, {@code
 * example}, and the relational engine to count trees.
 *
 * <p>A conflict is counted as Bison does, as two actions of one cell: an {@code ActionPair}. A
 * <i>reading</i> is a sentence with the moves that parse it, one of which is one of those actions.
 * Both searches start at the cell and work outwards: each <i>side</i> climbs to the rules that call
 * its own, and both step back through the same states, so that they share what was read before.
 */
@NullMarked
package dev.thicket.internal.analysis.conflict;

import org.jspecify.annotations.NullMarked;
