/**
 * All trees of an input, packed, and how they are counted, numbered and written, whichever engine
 * found them. Imports {@code network}, {@code tree} and what those do.
 */
@NullMarked
package dev.thicket.internal.result.forest;

import org.jspecify.annotations.NullMarked;
