package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins a grammar file with the files that it names: its imports and its lexer. */
final class ImportLoader {
  private final Folder folder;
  private final Problems problems;

  private ImportLoader(Folder folder, Problems problems) {
    this.folder = folder;
    this.problems = problems;
  }

  /** All as one combined grammar, whose options are the lexer's; null if a file is unreadable. */
  static @Nullable AntlrSyntax load(Source file, Folder folder, Problems problems)
      throws IOException {
    ImportLoader loader = new ImportLoader(folder, problems);
    AntlrSyntax root = loader.withImports(file);
    if (root != null && root.parserRules.isEmpty()) {
      problems.error(
          root.name.span(),
          root.kind == AntlrSyntax.Kind.LEXER
              ? "this is a lexer grammar; give the parser grammar that names it in 'tokenVocab'"
              : "the grammar has no parser rule");
    } else if (root != null && root.lexerRules.isEmpty()) {
      loader.addLexer(root);
    }
    return problems.hasErrors() ? null : root;
  }

  private void addLexer(AntlrSyntax parser) throws IOException {
    AntlrWord name = parser.options.get("tokenVocab");
    if (name == null) {
      if (parser.kind == AntlrSyntax.Kind.PARSER) {
        problems.warning(
            parser.name.span(), "this grammar has no lexer; name one with the option 'tokenVocab'");
      }
      return;
    }
    // ANTLR calls the lexer of the combined grammar X "XLexer".
    Source file = find(name.text(), ".g4");
    file = file != null ? file : find(name.text().replaceFirst("Lexer$", ""), ".g4");
    Source tokens = file == null ? find(name.text(), ".tokens") : null;
    if (tokens != null) {
      TokensFile.declare(tokens, parser, problems);
      problems.warning(
          name.span(),
          "there is only '"
              + name.text()
              + ".tokens' and no lexer, so inputs must come with their tokens");
    } else if (file == null) {
      reportMissing(name);
    }
    AntlrSyntax lexer = file == null ? null : withImports(file);
    if (lexer != null) {
      for (AntlrSyntax.Rule rule : lexer.parserRules.values()) {
        for (Element leaf : rule.leaves()) {
          if (leaf instanceof Element.Literal literal) {
            parser.lexerLiterals.add(literal.text());
          }
        }
      }
      parser.hasLexerGrammar = lexer.kind == AntlrSyntax.Kind.LEXER;
      lexer.parserRules.clear();
      parser.inherit(lexer);
      parser.options.clear();
      parser.options.putAll(lexer.options);
    }
  }

  /** Of two rules of one name, the first in a depth-first walk of the imports wins. */
  private @Nullable AntlrSyntax withImports(Source file) throws IOException {
    AntlrSyntax root = FileParser.parse(file, false, problems);
    if (root == null) {
      return null;
    }
    Set<String> seen = new HashSet<>(Set.of(root.name.text()));
    Deque<AntlrWord> pending = new ArrayDeque<>(root.imports);
    while (!pending.isEmpty()) {
      AntlrWord name = pending.pop();
      if (!seen.add(name.text())) {
        continue;
      }
      Source next = find(name.text(), ".g4");
      if (next == null) {
        reportMissing(name);
      }
      AntlrSyntax imported = next == null ? null : FileParser.parse(next, true, problems);
      if (imported != null) {
        root.inherit(imported);
        for (int i = imported.imports.size() - 1; i >= 0; i--) {
          pending.push(imported.imports.get(i));
        }
      }
    }
    return root;
  }

  /** The file with a name and an extension. A folder in the name does not count. */
  private @Nullable Source find(String name, String extension) throws IOException {
    return folder.find(name.replaceFirst("(?s).*[^\\p{L}\\p{N}_-]", "") + extension);
  }

  private void reportMissing(AntlrWord name) {
    problems.error(
        name.span(),
        "there is no file '"
            + name.text()
            + ".g4' beside this grammar; name its folder with Options.library (--lib)");
  }
}
