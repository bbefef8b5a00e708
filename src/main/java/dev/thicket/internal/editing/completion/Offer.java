package dev.thicket.internal.editing.completion;

import org.jspecify.annotations.Nullable;

/**
 * A token that may be typed in place of a range of a text.
 *
 * @param type the name of its type
 * @param literal its text, if that is fixed
 */
public record Offer(
    int start, int end, String type, @Nullable String literal, Placement placement) {}
