/**
 * The {@code thicket} command. It uses the exported API, {@code internal.text} for escaping, and
 * through {@link dev.thicket.cli.Internals} the tools for a grammar's author. The library jar
 * leaves it out.
 */
@NullMarked
package dev.thicket.cli;

import org.jspecify.annotations.NullMarked;
