/**
 * All trees of an input, packed, and what is computed from them, whichever engine found them.
 * Imports {@code rtn}, {@code tree} and what those do.
 */
@NullMarked
package dev.thicket.internal.forest;

import org.jspecify.annotations.NullMarked;
