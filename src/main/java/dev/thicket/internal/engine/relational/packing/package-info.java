/**
 * Builds the packed forest of any trace. Start at {@link
 * dev.thicket.internal.engine.relational.packing.TracePacker}. Imports {@code trace}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.packing;

import org.jspecify.annotations.NullMarked;
