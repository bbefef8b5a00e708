/**
 * The general engine, and its forward pass that keeps every derivation. {@link
 * dev.thicket.internal.engine.relational.RelationalParser} has the overview. Imports the packages
 * under this one, {@code engine} and the earlier stages.
 */
@NullMarked
package dev.thicket.internal.engine.relational;

import org.jspecify.annotations.NullMarked;
