/**
 * Reads regular expressions into patterns, and knows Unicode's sets of code points. Imports {@code
 * base} and {@code grammar.model}.
 */
@NullMarked
package dev.thicket.internal.reader.regex;

import org.jspecify.annotations.NullMarked;
