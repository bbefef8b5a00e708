/**
 * LR parsing and forking LR (XLR). The {@code items} of a grammar become a {@code table} by some
 * {@code construction}, and the {@code driver} runs it. Imports {@code engine} and the earlier
 * stages, and nothing of the relational engine.
 */
@NullMarked
package dev.thicket.internal.engine.lr;

import org.jspecify.annotations.NullMarked;
