/**
 * Trees as a caller's records. {@code RecordBinder} checks the records against the grammar and
 * makes a plan, {@code RecordBuilder} follows the plan on a tree, and {@code RecordSource} writes
 * records for a grammar. Imports {@code tree} and {@code schema}.
 */
@NullMarked
package dev.thicket.internal.result.records;

import org.jspecify.annotations.NullMarked;
