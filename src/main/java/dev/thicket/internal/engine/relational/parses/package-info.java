/**
 * Chooses the reader of a trace that answers each question about an input's trees. Imports those
 * readers.
 */
@NullMarked
package dev.thicket.internal.engine.relational.parses;

import org.jspecify.annotations.NullMarked;
