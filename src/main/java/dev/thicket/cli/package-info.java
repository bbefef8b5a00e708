/**
 * The {@code thicket} command. It uses the exported API, {@code base.text} for escaping, and
 * through {@link dev.thicket.internal.Accessor} the tools for a grammar's author. The library jar
 * leaves it out.
 */
@NullMarked
package dev.thicket.cli;

import org.jspecify.annotations.NullMarked;
