/**
 * The {@code thicket} command. It uses the exported API, and {@code internal.text} for escaping.
 * The library jar leaves it out.
 */
@NullMarked
package dev.thicket.cli;

import org.jspecify.annotations.NullMarked;
