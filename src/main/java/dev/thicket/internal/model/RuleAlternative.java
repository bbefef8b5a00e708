package dev.thicket.internal.model;

import dev.thicket.internal.text.Span;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A top-level alternative of a rule, as its author wrote it.
 *
 * @param index its place in the rule, from 0
 * @param label the name after {@code #}; several alternatives may share one
 */
public record RuleAlternative(
    String rule,
    int index,
    @Nullable String label,
    OptionalDouble weight,
    Expression body,
    List<Attribute.Cap> caps,
    @Nullable Precedence precedence,
    Span span) {}
