/**
 * Parses inputs whose tokens have several types each, or that have several cuts into tokens, which
 * the engines' tables and memo cannot read. Imports the interface of an engine, {@code lexer} and
 * {@code forest}.
 */
@NullMarked
package dev.thicket.internal.engine.tagged;

import org.jspecify.annotations.NullMarked;
