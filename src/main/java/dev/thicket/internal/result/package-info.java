/**
 * What every engine produces: a flat {@code tree}, or all trees as a packed {@code forest}. Imports
 * {@code lexer.tokens}, {@code grammar} and {@code base}.
 */
@NullMarked
package dev.thicket.internal.result;

import org.jspecify.annotations.NullMarked;
