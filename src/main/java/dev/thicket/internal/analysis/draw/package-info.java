/**
 * Draws trees, forests, rules and conflicts, as DOT and as pages of HTML that load nothing and run
 * no script. Imports {@code conflict}, {@code forest} and what they do.
 */
@NullMarked
package dev.thicket.internal.analysis.draw;

import org.jspecify.annotations.NullMarked;
