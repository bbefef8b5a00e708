/**
 * The general engine: the forward pass of relational parsing, with its memo. {@link
 * dev.thicket.internal.engine.relational.RelationalParser} has the overview. Imports {@code trace}
 * and what that does.
 */
@NullMarked
package dev.thicket.internal.engine.relational;

import org.jspecify.annotations.NullMarked;
