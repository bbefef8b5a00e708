/**
 * Thicket's whole API. {@link dev.thicket.Grammar} is the way in.
 *
 * <pre>{@code
 * Grammar grammar = Grammar.compile("sum : sum '+' sum | NUMBER ;  NUMBER : /[0-9]+/ ;");
 * grammar.parse("1+2");              // (sum (sum "1") "+" (sum "2"))
 * grammar.forest("1+2+3+4").count(); // 5
 * }</pre>
 *
 * <p>All offsets are {@code char} indices into the input. Every type is immutable and safe to share
 * between threads, except {@link dev.thicket.Cursor} and the grammar builder. This package imports
 * the internal ones, and none of those imports it.
 */
@NullMarked
package dev.thicket;

import org.jspecify.annotations.NullMarked;
