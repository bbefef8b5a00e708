/**
 * Search by example: code with holes, matched against the tokens and nodes of a tree. {@code
 * NodeMatcher} says what a match is. Imports {@code tree}, {@code schema} and {@code lexer}.
 */
@NullMarked
package dev.thicket.internal.result.search;

import org.jspecify.annotations.NullMarked;
