package dev.thicket.internal.trace;

import java.util.List;

/**
 * The {@link dev.thicket.internal.closure.Wrap.Nest} terms of a large vertex, left unwritten. On
 * dense input they are cubic in number, while the vertices that imply them are quadratic.
 *
 * <p>Each source gives a term to each edge that the vertex shares with it. An edge is named by an
 * id for its state and target. One term at least of each label is written out all the same.
 *
 * @param firstSum the label of the vertex's first edge; those of the others follow
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the arrays.
public record Nesting(int firstSum, int[] edges, List<Source> sources) {
  /** A vertex whose edges were taken over, with the number of a wrap and the label to nest. */
  public record Source(int[] edges, int[] labels, int wrap, int inner) {}
}
