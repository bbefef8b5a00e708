package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Span;
import java.util.List;

/**
 * A rule as its author wrote it.
 *
 * @param span its name where it is defined
 */
public record Rule(String name, Display display, List<RuleAlternative> alternatives, Span span) {}
