/**
 * What an LR table can do, once resolutions have removed some of its actions (<i>Faster
 * Reachability Analysis for LR(1) Parsers</i>, 3 to 6). Section numbers in this package are that
 * paper's. Imports {@code lr.table}, {@code lr.items} and the stages before them.
 *
 * <p>{@link dev.thicket.internal.analysis.reach.TransitionCosts} finds the shortest input of every
 * transition. From these, {@link dev.thicket.internal.analysis.reach.ShortestPrefixes} finds inputs
 * that lead to a state or fail in it, and {@link dev.thicket.internal.analysis.reach.Coverage}
 * sentences that use a reduction. {@link dev.thicket.internal.analysis.reach.StackGraph} goes the
 * other way, from an input to where it fails.
 */
@NullMarked
package dev.thicket.internal.analysis.reach;

import org.jspecify.annotations.NullMarked;
