package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.strategy.EngineRequest;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.reader.antlr.CodeBindings;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options that compiling depends on, in the internal packages' own types.
 *
 * @param start the start rule, or null for the grammar's default
 * @param messages the author's file of error messages, which may be empty
 * @param lexing the kind of lexing, or null for the one that the grammar declares
 * @param keep the rules of an ABNF grammar that leave a node; empty for the default
 * @param onToken the caller's code for each token, if any
 */
public record CompileSettings(
    @Nullable String start,
    EngineRequest engine,
    Limits limits,
    Source messages,
    CodeBindings bindings,
    boolean ignoreCase,
    @Nullable LexingKind lexing,
    List<String> keep,
    @Nullable Consumer<Match> onToken) {}
