/**
 * Shows what is in a table in its author's terms: items by their rules' names, and tokens as text.
 * Imports {@code engine.strategy} and the stages before it.
 */
@NullMarked
package dev.thicket.internal.analysis.example;

import org.jspecify.annotations.NullMarked;
