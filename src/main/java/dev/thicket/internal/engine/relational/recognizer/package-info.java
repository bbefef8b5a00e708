/**
 * Verdicts, errors and prefixes, from a forward pass that keeps no derivations and so pays nothing
 * for most ambiguity. Start at {@link
 * dev.thicket.internal.engine.relational.recognizer.Recognizer}. Imports {@code memo} and {@code
 * dag}, and serves {@code descent}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.recognizer;

import org.jspecify.annotations.NullMarked;
