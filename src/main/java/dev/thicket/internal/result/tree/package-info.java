/**
 * A tree as one array of integers: building, walking and printing it. Imports {@code lexer}, {@code
 * model} and {@code text}.
 */
@NullMarked
package dev.thicket.internal.result.tree;

import org.jspecify.annotations.NullMarked;
