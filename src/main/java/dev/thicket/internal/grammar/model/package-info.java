/**
 * The one grammar model: a {@link dev.thicket.internal.grammar.model.Definition} as its author
 * wrote it, and the expanded {@link dev.thicket.internal.grammar.model.Model} that engines run.
 * Data only. Imports {@code base}.
 */
@NullMarked
package dev.thicket.internal.grammar.model;

import org.jspecify.annotations.NullMarked;
