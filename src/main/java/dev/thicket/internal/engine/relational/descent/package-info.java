/**
 * A short cut to the preferred tree of a highly ambiguous input, by backtracking. Imports {@code
 * rtn} and what that does.
 */
@NullMarked
package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.NullMarked;
