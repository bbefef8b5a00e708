/**
 * From text to tokens. {@link dev.thicket.internal.lexer.Lexer} is the way in: it builds the {@code
 * automata} when a grammar is compiled, and for each input it runs {@code scanning} and then {@code
 * layout}, or else goes {@code stepwise} beside a parser. Imports {@code base} and {@code grammar}.
 */
@NullMarked
package dev.thicket.internal.lexer;

import org.jspecify.annotations.NullMarked;
