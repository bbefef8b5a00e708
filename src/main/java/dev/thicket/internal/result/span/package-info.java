/**
 * Tables with a value for each state and span of an input. A densely ambiguous input has cubically
 * many packs, but these tables are quadratic. Imports {@code forest} and {@code value}.
 */
@NullMarked
package dev.thicket.internal.result.span;

import org.jspecify.annotations.NullMarked;
