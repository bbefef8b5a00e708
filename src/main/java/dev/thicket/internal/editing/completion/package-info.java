/**
 * Completion at an offset of a text that has a recovered tree: which tokens may be typed there, and
 * in which rules they would stand. Imports {@code editing.partial}, {@code editing.errors} and the
 * stages before them.
 */
@NullMarked
package dev.thicket.internal.editing.completion;

import org.jspecify.annotations.NullMarked;
