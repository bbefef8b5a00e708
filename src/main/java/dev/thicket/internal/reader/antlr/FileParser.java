package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.reader.ReadFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the declarations of one file, and warns of the code in them, which is skipped. */
final class FileParser {
  private static final List<String> MODIFIERS = List.of("public", "private", "protected");

  private final AntlrCursor cursor;
  private final Problems problems;
  private final AntlrSyntax syntax;
  private String mode = AntlrSyntax.DEFAULT_MODE;

  /** An imported parser grammar may have lexer rules, which go to the grammar that imports it. */
  private final boolean isImported;

  private FileParser(Source source, boolean isImported, Problems problems) {
    this.problems = problems;
    this.isImported = isImported;
    cursor = new AntlrCursor(source);
    AntlrSyntax.Kind kind = AntlrSyntax.Kind.COMBINED;
    if (cursor.takeKeyword("lexer")) {
      kind = AntlrSyntax.Kind.LEXER;
    } else if (cursor.takeKeyword("parser")) {
      kind = AntlrSyntax.Kind.PARSER;
    }
    if (!cursor.takeKeyword("grammar")) {
      throw cursor.expected("'grammar' and a name");
    }
    syntax = new AntlrSyntax(kind, cursor.name("the grammar's name"));
    cursor.expect(";");
  }

  /** The file's syntax, or null after a syntax error. */
  static @Nullable AntlrSyntax parse(Source source, boolean isImported, Problems problems) {
    problems.checkSize(source);
    try {
      FileParser parser = new FileParser(source, isImported, problems);
      while (!parser.cursor.atEnd()) {
        parser.declaration();
      }
      return parser.syntax;
    } catch (ReadFailure failure) {
      failure.reportTo(problems);
      return null;
    }
  }

  private void declaration() {
    if (cursor.takeSection("options")) {
      grammarOptions();
    } else if (cursor.takeSection("tokens")) {
      names(syntax.tokens);
    } else if (cursor.takeSection("channels")) {
      names(syntax.channels);
    } else if (cursor.takeKeyword("import")) {
      imports();
    } else if (cursor.takeKeyword("mode")) {
      mode = cursor.name("a mode's name").text();
      cursor.expect(";");
      if (!syntax.modes.contains(mode)) {
        syntax.modes.add(mode);
      }
    } else if (cursor.sees("@")) {
      namedAction();
    } else {
      rule();
    }
  }

  private void grammarOptions() {
    syntax.options.putAll(ElementParser.optionSection(cursor));
    AntlrWord base = syntax.options.get("superClass");
    if (base != null) {
      problems.warning(base.span(), "the code of superclass " + base.quoted() + " is not run");
    }
  }

  private void names(List<AntlrWord> names) {
    while (!cursor.take("}")) {
      names.add(cursor.name("a name or '}'"));
      if (!cursor.sees("}")) {
        cursor.expect(",");
      }
    }
  }

  private void imports() {
    do {
      AntlrWord name = cursor.name("a grammar's name");
      syntax.imports.add(cursor.take("=") ? cursor.name("a grammar's name") : name);
    } while (cursor.take(","));
    cursor.expect(";");
  }

  private void namedAction() {
    int start = cursor.position();
    cursor.expect("@");
    do {
      cursor.name("an action's name");
    } while (cursor.take("::"));
    skipAction(start);
  }

  private void skipAction(int start) {
    cursor.code('{', '}');
    problems.warning(cursor.from(start), EmbeddedCode.SKIPPED);
  }

  private void rule() {
    MODIFIERS.forEach(cursor::takeModifier);
    boolean isFragment = cursor.takeKeyword("fragment");
    if (!cursor.seesName()) {
      throw cursor.expected("a rule");
    }
    AntlrWord name = cursor.name("a rule");
    Map<String, AntlrWord> options = new HashMap<>();
    String parameters = cursor.sees("[") ? cursor.code('[', ']').text() : "";
    while (!cursor.take(":")) {
      rulePrequel(options);
    }
    List<AntlrSyntax.Alternative> alternatives =
        new ElementParser(cursor, name.namesToken(), problems).alternatives();
    cursor.expect(";");
    handlers();
    add(new AntlrSyntax.Rule(name, isFragment, parameters, mode, options, alternatives));
  }

  /** Results and locals mean something only to code, which is reported where it is. */
  private void rulePrequel(Map<String, AntlrWord> options) {
    if (cursor.takeKeyword("returns") || cursor.takeKeyword("locals")) {
      cursor.code('[', ']');
    } else if (cursor.takeKeyword("throws")) {
      do {
        ElementParser.optionValue(cursor);
      } while (cursor.take(","));
    } else if (cursor.takeSection("options")) {
      options.putAll(ElementParser.optionSection(cursor));
    } else if (cursor.sees("@")) {
      namedAction();
    } else {
      throw cursor.expected("':'");
    }
  }

  private void handlers() {
    int start = cursor.position();
    while (cursor.takeKeyword("catch")) {
      cursor.code('[', ']');
      skipAction(start);
      start = cursor.position();
    }
    if (cursor.takeKeyword("finally")) {
      skipAction(start);
    }
  }

  private void add(AntlrSyntax.Rule rule) {
    AntlrWord name = rule.name();
    if (name.namesToken()
        ? syntax.kind == AntlrSyntax.Kind.PARSER && !isImported
        : syntax.kind == AntlrSyntax.Kind.LEXER) {
      problems.error(
          name.span(),
          name.namesToken()
              ? "a parser grammar cannot have the lexer rule " + name.quoted()
              : "a lexer grammar cannot have the parser rule " + name.quoted());
    }
    AntlrSyntax.Rule first =
        (name.namesToken() ? syntax.lexerRules : syntax.parserRules).putIfAbsent(name.text(), rule);
    if (first != null) {
      Span span = first.name().span();
      problems.error(
          name.span(),
          "rule "
              + name.quoted()
              + " is already defined on line "
              + span.source().line(span.start()));
    }
  }
}
