/**
 * The Viterbi algorithm on the circuits of a trace, which finds the best tree with no packed
 * forest.
 */
@NullMarked
package dev.thicket.internal.engine.relational.best;

import org.jspecify.annotations.NullMarked;
