package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Refinements;
import org.jspecify.annotations.Nullable;

/**
 * A grammar as engines run it.
 *
 * @param refinements what the lexer must do for the parser predicates; null if nothing
 */
public record Expansion(Model model, @Nullable Refinements refinements) {}
