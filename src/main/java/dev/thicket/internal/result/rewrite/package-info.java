/**
 * Changes to the text of a tree: templates, the check that nothing regroups, and diffs. Imports
 * {@code search} and {@code tree}.
 */
@NullMarked
package dev.thicket.internal.result.rewrite;

import org.jspecify.annotations.NullMarked;
