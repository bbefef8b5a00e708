package dev.thicket.internal.engine.relational.trace;

import java.util.List;

/**
 * The {@link dev.thicket.internal.engine.relational.closure.Wrap.Nest} terms of a large vertex,
 * left unwritten. On dense input they are cubic in number, while the vertices that imply them are
 * quadratic.
 *
 * <p>Each source gives a term to each edge that the vertex shares with it. An edge is named by an
 * id for its state and target. One term at least of each annotation is written out all the same.
 *
 * @param firstSum the annotation of the vertex's first edge; those of the others follow
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the arrays.
public record Nesting(int firstSum, int[] edges, List<Source> sources) {
  /** A vertex whose edges were taken over, with the id of a wrap and the annotation to nest. */
  public record Source(int[] edges, int[] annotations, int wrap, int inner) {}
}
