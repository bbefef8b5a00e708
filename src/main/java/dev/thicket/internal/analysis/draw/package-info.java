/**
 * Draws trees, forests, rules and conflicts, as DOT and as pages of HTML that load nothing and run
 * no script. Imports {@code conflict}, {@code example}, {@code result.forest} and the stages before
 * them.
 */
@NullMarked
package dev.thicket.internal.analysis.draw;

import org.jspecify.annotations.NullMarked;
