/**
 * Parses inputs whose tokens have several types each, which the engines' tables and memo cannot
 * read. Imports the interface of an engine, and {@code forest}.
 */
@NullMarked
package dev.thicket.internal.engine.tagged;

import org.jspecify.annotations.NullMarked;
