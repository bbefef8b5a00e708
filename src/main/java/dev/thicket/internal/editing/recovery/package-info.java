/**
 * Repairs the tokens of a bad input until they are a sentence. {@link
 * dev.thicket.internal.editing.recovery.Recoverer} has the overview. Imports {@code errors} and
 * what that does.
 */
@NullMarked
package dev.thicket.internal.editing.recovery;

import org.jspecify.annotations.NullMarked;
