/**
 * Inserts the tokens that stand for line ends and indentation. Imports {@code scanning} and {@code
 * tokens}.
 */
@NullMarked
package dev.thicket.internal.lexer.layout;

import org.jspecify.annotations.NullMarked;
