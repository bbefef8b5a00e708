/**
 * What an input that is wrong or unfinished needs: messages for its {@code errors}, their {@code
 * recovery}, and {@code partial} parses. All work on a {@link dev.thicket.internal.engine.Prefix},
 * so on any engine.
 */
@NullMarked
package dev.thicket.internal.editing;

import org.jspecify.annotations.NullMarked;
