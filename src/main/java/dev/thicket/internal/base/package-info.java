/**
 * The first stage, which knows nothing of grammars: texts and places in {@code text}, and limits,
 * pools and general algorithms in {@code util}.
 */
@NullMarked
package dev.thicket.internal.base;

import org.jspecify.annotations.NullMarked;
