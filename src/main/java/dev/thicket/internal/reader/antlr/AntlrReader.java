package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Resolution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an ANTLR 4 grammar, with the files that it names. */
public final class AntlrReader {
  private AntlrReader() {}

  /** The grammar's definition, which means nothing if an error was reported. */
  public static Definition read(
      Source root, Folder folder, CodeBindings bindings, Problems problems) throws IOException {
    AntlrSyntax syntax = ImportLoader.load(root, folder, problems);
    if (syntax == null) {
      Lexicon none = new Lexicon(Lexicon.RESERVED_TYPES, List.of(), List.of());
      return new Definition(none, List.of(), List.of(), IntList.of());
    }
    EmbeddedCode code = new EmbeddedCode(bindings, problems);
    AntlrVocabulary vocabulary = new AntlrVocabulary(syntax, problems);
    Lexicon lexicon = LexerRules.lexicon(syntax, vocabulary, code, problems);
    ParserRules parser = new ParserRules(syntax, vocabulary, code, problems);
    IntList starts = starts(List.copyOf(syntax.parserRules.values()));
    return new Definition(
        lexicon, parser.rules, List.of(), starts, Resolution.NONE, parser.predicates, null);
  }

  /** ANTLR declares no start, so every rule is one. */
  private static IntList starts(List<AntlrSyntax.Rule> rules) {
    IntList starts = IntArrayList.of(defaultStart(rules));
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rule != starts.getInt(0)) {
        starts.add(rule);
      }
    }
    return starts;
  }

  /** The first rule, unless others use it and a rule that none uses has {@code EOF}. */
  private static int defaultStart(List<AntlrSyntax.Rule> rules) {
    Set<String> used = new HashSet<>();
    for (AntlrSyntax.Rule rule : rules) {
      rule.references().stream()
          .filter(name -> !name.equals(rule.name().text()))
          .forEach(used::add);
    }
    for (int index = 0; index < rules.size(); index++) {
      AntlrSyntax.Rule rule = rules.get(index);
      if (!used.contains(rule.name().text())
          && (index == 0 || rule.references().contains(AntlrSyntax.EOF))) {
        return index;
      }
    }
    return 0;
  }
}
