/**
 * A tree as one array of integers: building, walking and printing it. Imports {@code schema},
 * {@code lexer.tokens}, {@code grammar.model} and {@code base}.
 */
@NullMarked
package dev.thicket.internal.result.tree;

import org.jspecify.annotations.NullMarked;
