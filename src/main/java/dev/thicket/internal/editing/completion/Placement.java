package dev.thicket.internal.editing.completion;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a tree a token would stand.
 *
 * @param rules the innermost first
 * @param field that of the token, or else of the innermost node that begins with it and has one
 */
public record Placement(List<String> rules, @Nullable String field) {}
