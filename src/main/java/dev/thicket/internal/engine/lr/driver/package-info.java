/**
 * The LR and XLR engines: one loop over a {@link
 * dev.thicket.internal.engine.lr.driver.PackedTable}, which hands cells with several actions to
 * {@link dev.thicket.internal.engine.lr.driver.Forks}. Imports {@code table}, {@code items}, {@code
 * engine} and the stages before them.
 */
@NullMarked
package dev.thicket.internal.engine.lr.driver;

import org.jspecify.annotations.NullMarked;
