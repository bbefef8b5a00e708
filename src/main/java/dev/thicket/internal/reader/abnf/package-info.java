/**
 * Reads the ABNF of RFC 5234 and RFC 7405 as a grammar whose tokens are single characters. Imports
 * {@code base}, {@code grammar.model} and {@code reader.regex}.
 */
@NullMarked
package dev.thicket.internal.reader.abnf;

import org.jspecify.annotations.NullMarked;
