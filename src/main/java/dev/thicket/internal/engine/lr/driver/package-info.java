/**
 * The LR and XLR engines: one loop over a {@link
 * dev.thicket.internal.engine.lr.driver.PackedTable}, which hands cells with several actions to
 * {@link dev.thicket.internal.engine.lr.driver.Forks}. Imports {@code lr.table}, {@code engine} and
 * what those do.
 */
@NullMarked
package dev.thicket.internal.engine.lr.driver;

import org.jspecify.annotations.NullMarked;
