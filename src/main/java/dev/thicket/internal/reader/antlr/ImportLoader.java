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

/** Joins a grammar file with the files beside it that it names: its imports and its lexer. */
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
    Source file = beside(name, name.text(), name.text().replaceFirst("Lexer$", ""));
    AntlrSyntax lexer = file == null ? null : withImports(file);
    if (lexer != null) {
      lexer.parserRules.clear();
      parser.inherit(lexer);
      parser.options.clear();
      parser.options.putAll(lexer.options);
    }
  }

  /** Of two rules of one name, the first in a depth-first walk of the imports wins. */
  private @Nullable AntlrSyntax withImports(Source file) throws IOException {
    AntlrSyntax root = FileParser.parse(file, problems);
    if (root == null) {
      return null;
    }
    Set<String> seen = new HashSet<>(Set.of(root.name.text()));
    Deque<AntlrWord> pending = new ArrayDeque<>(root.imports);
    while (!pending.isEmpty()) {
      AntlrWord name = pending.pop();
      Source next = seen.add(name.text()) ? beside(name, name.text()) : null;
      AntlrSyntax imported = next == null ? null : FileParser.parse(next, problems);
      if (imported != null) {
        root.inherit(imported);
        for (int i = imported.imports.size() - 1; i >= 0; i--) {
          pending.push(imported.imports.get(i));
        }
      }
    }
    return root;
  }

  /** The first grammar of these names in the root's folder. A folder in a name does not count. */
  private @Nullable Source beside(AntlrWord reference, String... names) throws IOException {
    for (String name : names) {
      Source file = folder.find(name.replaceFirst("(?s).*[^\\p{L}\\p{N}_-]", "") + ".g4");
      if (file != null) {
        return file;
      }
    }
    problems.error(
        reference.span(), "there is no file '" + reference.text() + ".g4' beside this grammar");
    return null;
  }
}
