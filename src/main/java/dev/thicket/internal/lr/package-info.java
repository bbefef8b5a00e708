/**
 * The LR and XLR engines: one loop over a {@link dev.thicket.internal.lr.PackedTable}, which hands
 * cells with several actions to {@link dev.thicket.internal.lr.Forks}. Imports {@code tables},
 * {@code engine} and what those do.
 */
@NullMarked
package dev.thicket.internal.lr;

import org.jspecify.annotations.NullMarked;
