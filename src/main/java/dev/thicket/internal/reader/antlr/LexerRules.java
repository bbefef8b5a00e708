package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.grammar.model.LexerSettings;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Makes the lexicon: each lexer rule's pattern, and the effect of its commands. */
final class LexerRules {
  private static final List<String> PLAIN_COMMANDS = List.of("skip", "more", "popMode");
  private static final List<String> COMMANDS =
      List.of("skip", "more", "popMode", "type", "channel", "mode", "pushMode");
  private static final List<String> PARSERS_CHANNEL = List.of("DEFAULT_TOKEN_CHANNEL", "0");

  private final AntlrSyntax syntax;
  private final AntlrVocabulary vocabulary;
  private final Problems problems;
  private final List<String> channels = new ArrayList<>(List.of("HIDDEN", "DEFAULT_TOKEN_CHANNEL"));

  private LexerRules(AntlrSyntax syntax, AntlrVocabulary vocabulary, Problems problems) {
    this.syntax = syntax;
    this.vocabulary = vocabulary;
    this.problems = problems;
    syntax.channels.forEach(channel -> channels.add(channel.text()));
  }

  static Lexicon lexicon(
      AntlrSyntax syntax, AntlrVocabulary vocabulary, EmbeddedCode code, Problems problems) {
    LexerRules maker = new LexerRules(syntax, vocabulary, problems);
    LexerPatterns patterns = new LexerPatterns(syntax, code, problems);
    List<TokenRule> rules = new ArrayList<>();
    vocabulary.implicitLiterals.forEach(
        (type, text) ->
            rules.add(
                new TokenRule(
                    patterns.literal(text), type, false, IntList.of(0), List.of(), text.span())));
    for (AntlrSyntax.Rule rule : syntax.lexerRules.values()) {
      if (rule.isFragment()) {
        continue;
      } else if (rule.alternatives().stream().allMatch(one -> one.commands().isEmpty())) {
        rules.add(maker.rule(rule, patterns.token(rule, rule.alternatives()), List.of()));
        continue;
      }
      for (AntlrSyntax.Alternative alternative : rule.alternatives()) {
        Pattern pattern = patterns.token(rule, List.of(alternative));
        rules.add(maker.rule(rule, pattern, alternative.commands()));
      }
    }
    EmptyRecursion.check(syntax, patterns.called(), problems);
    return new Lexicon(
        vocabulary.types,
        rules,
        syntax.modes,
        null,
        patterns.subpatterns(),
        true,
        LexerSettings.NONE);
  }

  private TokenRule rule(
      AntlrSyntax.Rule rule, Pattern pattern, List<AntlrSyntax.Command> commands) {
    int type = vocabulary.named(rule.name());
    boolean hidden = false;
    List<TokenRule.ModeChange> changes = new ArrayList<>();
    for (AntlrSyntax.Command command : commands) {
      AntlrWord argument = command.argument() == null ? command.name() : command.argument();
      switch (isWellFormed(command) ? command.keyword() : "") {
        case "skip" -> type = TokenType.NONE;
        case "more" -> type = TokenRule.MORE;
        case "type" -> type = vocabulary.namedOrNumbered(argument);
        case "channel" -> hidden = isHidden(argument);
        case "popMode" -> changes.add(new TokenRule.ModeChange(TokenRule.Operation.POP, 0));
        case "pushMode" -> changes.add(change(TokenRule.Operation.PUSH, argument));
        case "mode" -> changes.add(change(TokenRule.Operation.SET, argument));
        default -> {}
      }
    }
    if (type == Lexicon.END) {
      problems.error(rule.name().span(), "a rule cannot make EOF, as the whole input must match");
    }
    IntList mode = IntList.of(syntax.modes.indexOf(rule.mode()));
    boolean skipped = hidden || type == TokenType.NONE;
    return new TokenRule(pattern, type, skipped, mode, changes, rule.name().span());
  }

  private boolean isWellFormed(AntlrSyntax.Command command) {
    AntlrWord name = command.name();
    boolean isPlain = PLAIN_COMMANDS.contains(command.keyword());
    if (!COMMANDS.contains(command.keyword())) {
      unknown("lexer command", name, COMMANDS);
      return false;
    } else if (isPlain != (command.argument() == null)) {
      problems.error(
          name.span(), name.quoted() + (isPlain ? " takes no argument" : " needs an argument"));
      return false;
    }
    return true;
  }

  private boolean isHidden(AntlrWord channel) {
    if (!channels.contains(channel.text()) && !channel.text().matches("[0-9]+")) {
      unknown("channel", channel, channels);
    }
    return !PARSERS_CHANNEL.contains(channel.text());
  }

  private TokenRule.ModeChange change(TokenRule.Operation operation, AntlrWord name) {
    int mode =
        name.text().matches("[0-9]{1,9}")
            ? Integer.parseInt(name.text())
            : syntax.modes.indexOf(name.text());
    if (mode < 0 || mode >= syntax.modes.size()) {
      unknown("mode", name, syntax.modes);
    }
    return new TokenRule.ModeChange(operation, mode);
  }

  private void unknown(String kind, AntlrWord name, List<String> known) {
    problems.error(
        name.span(),
        "unknown " + kind + " " + name.quoted() + Suggestions.didYouMean(name.text(), known));
  }
}
