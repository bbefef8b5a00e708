/**
 * Makes the tree of an edited text from the tree before the edit, and tells where the two differ.
 * {@link dev.thicket.internal.editing.reuse.Reparser} has the overview. Imports {@code
 * editing.errors} and the packages below that.
 */
@NullMarked
package dev.thicket.internal.editing.reuse;

import org.jspecify.annotations.NullMarked;
