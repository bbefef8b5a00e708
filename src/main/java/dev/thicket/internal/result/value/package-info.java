/**
 * The values of a forest: in a semiring, and under weights its best trees, random trees and outside
 * values. Imports {@code forest} and what that does.
 */
@NullMarked
package dev.thicket.internal.result.value;

import org.jspecify.annotations.NullMarked;
