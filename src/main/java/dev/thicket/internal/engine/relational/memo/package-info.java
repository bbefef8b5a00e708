/**
 * The memo of phases, and the forward pass that runs on it where it can. Imports {@code dag},
 * {@code pushdown} and {@code trace}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.memo;

import org.jspecify.annotations.NullMarked;
