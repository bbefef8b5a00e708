/**
 * Repairs the tokens of a bad input until they are a sentence. {@link
 * dev.thicket.internal.editing.recovery.Recoverer} has the overview. Imports {@code editing.errors}
 * and the packages below that.
 */
@NullMarked
package dev.thicket.internal.editing.recovery;

import org.jspecify.annotations.NullMarked;
