package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.reader.ReadFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses the body of one rule. */
final class ElementParser {
  /** Bounds the depth of parentheses, since every walk of an {@link Element} recurses on them. */
  private final long maxNesting;

  private final AntlrCursor cursor;
  private final boolean inLexer;
  private final Problems problems;
  private int depth;

  /** Whether the last element of the current alternative was a rule with {@code assoc}. */
  private boolean endsWithAssoc;

  ElementParser(AntlrCursor cursor, boolean inLexer, Problems problems) {
    this.maxNesting = problems.limits().of(Quota.NESTING);
    this.problems = problems;
    this.cursor = cursor;
    this.inLexer = inLexer;
  }

  /** What follows {@code options} and its opening brace. */
  static Map<String, AntlrWord> optionSection(AntlrCursor cursor) {
    Map<String, AntlrWord> options = new HashMap<>();
    while (!cursor.take("}")) {
      AntlrWord name = cursor.name("an option or '}'");
      cursor.expect("=");
      options.put(name.text(), optionValue(cursor));
      cursor.expect(";");
    }
    return options;
  }

  /** A literal, code, a number or a qualified name. */
  static AntlrWord optionValue(AntlrCursor cursor) {
    if (cursor.sees("'")) {
      return cursor.literal();
    } else if (cursor.sees("{")) {
      return cursor.code('{', '}');
    }
    int start = cursor.position();
    List<String> parts = new ArrayList<>();
    do {
      parts.add(cursor.name("a value").text());
    } while (cursor.take("."));
    return new AntlrWord(String.join(".", parts), cursor.from(start));
  }

  List<AntlrSyntax.Alternative> alternatives() {
    List<AntlrSyntax.Alternative> alternatives = new ArrayList<>();
    do {
      int start = cursor.position();
      boolean groupsRight = groupsRight();
      List<Element> elements = sequence();
      AntlrSyntax.Grouping grouping =
          endsWithAssoc
              ? AntlrSyntax.Grouping.ALL
              : groupsRight ? AntlrSyntax.Grouping.RIGHT : AntlrSyntax.Grouping.LEFT;
      List<AntlrSyntax.Command> commands = inLexer && cursor.take("->") ? commands() : List.of();
      String label = !inLexer && cursor.take("#") ? cursor.name("a label").text() : null;
      alternatives.add(
          new AntlrSyntax.Alternative(elements, label, grouping, commands, cursor.from(start)));
    } while (cursor.take("|"));
    return alternatives;
  }

  private boolean groupsRight() {
    AntlrWord assoc = options().get("assoc");
    if (assoc != null && !List.of("left", "right").contains(assoc.text())) {
      throw new ReadFailure(assoc.span(), "assoc must be 'left' or 'right', not " + assoc.quoted());
    }
    return assoc != null && assoc.text().equals("right");
  }

  private Map<String, AntlrWord> options() {
    Map<String, AntlrWord> options = new HashMap<>();
    if (cursor.take("<")) {
      do {
        AntlrWord name = optionValue(cursor);
        if (cursor.take("=")) {
          options.put(name.text(), optionValue(cursor));
        }
      } while (cursor.take(","));
      cursor.expect(">");
    }
    return options;
  }

  private List<AntlrSyntax.Command> commands() {
    List<AntlrSyntax.Command> commands = new ArrayList<>();
    do {
      AntlrWord name = cursor.name("a lexer command");
      AntlrWord argument = null;
      if (cursor.take("(")) {
        argument = cursor.name("a name or a number");
        cursor.expect(")");
      }
      commands.add(new AntlrSyntax.Command(name, argument));
    } while (cursor.take(","));
    return commands;
  }

  private List<Element> sequence() {
    List<Element> elements = new ArrayList<>();
    endsWithAssoc = false;
    while (seesElement()) {
      endsWithAssoc &= cursor.sees("{");
      elements.add(cursor.sees("{") ? code() : repeated(withField()));
    }
    return elements;
  }

  private boolean seesElement() {
    return cursor.seesName()
        || cursor.sees("'")
        || cursor.sees("(")
        || cursor.sees(".")
        || cursor.sees("~")
        || cursor.sees("{")
        || cursor.sees("[");
  }

  private Element code() {
    Element code = new Element.Code(cursor.code('{', '}'), cursor.take("?"));
    options();
    return code;
  }

  private Element withField() {
    if (!cursor.seesName()) {
      return atom();
    }
    AntlrWord name = cursor.name("a name");
    return cursor.take("=") || cursor.take("+=")
        ? new Element.Field(name.text(), atom())
        : reference(name);
  }

  private Element repeated(Element body) {
    boolean star = cursor.take("*");
    boolean plus = !star && cursor.take("+");
    if (star || plus || cursor.take("?")) {
      return new Element.Repeat(body, !plus, star || plus, !cursor.take("?"));
    }
    return body;
  }

  private Element atom() {
    int start = cursor.position();
    if (cursor.take("(")) {
      return group(start);
    } else if (cursor.take(".")) {
      options();
      return new Element.Not(List.of(), cursor.from(start));
    } else if (!cursor.take("~")) {
      return member();
    }
    List<Element> members = new ArrayList<>();
    if (cursor.take("(")) {
      do {
        members.add(member());
      } while (cursor.take("|"));
      cursor.expect(")");
    } else {
      members.add(member());
    }
    return new Element.Not(members, cursor.from(start));
  }

  /** What may stand in a set. */
  private Element member() {
    if (cursor.sees("[")) {
      AntlrWord set = cursor.charSet();
      if (!inLexer) {
        throw new ReadFailure(set.span(), "a set of characters can stand only in a lexer rule");
      }
      return new Element.CharSet(set);
    } else if (!cursor.sees("'")) {
      return reference(cursor.name("a name or a literal"));
    }
    AntlrWord first = cursor.literal();
    if (!cursor.take("..")) {
      misplacedAssoc(false);
      return new Element.Literal(first);
    } else if (!cursor.sees("'")) {
      throw cursor.expected("a literal");
    } else if (!inLexer) {
      throw new ReadFailure(first.span(), "a range of characters can stand only in a lexer rule");
    }
    return new Element.Range(first, cursor.literal());
  }

  private Element reference(AntlrWord name) {
    boolean isRule = !inLexer && !name.namesToken();
    String arguments = isRule && cursor.sees("[") ? cursor.code('[', ']').text() : "";
    if (cursor.sees(":")) {
      throw new ReadFailure(name.span(), "expected ';' before the rule " + name.quoted());
    }
    misplacedAssoc(isRule);
    return new Element.Name(name, arguments);
  }

  /**
   * Reads an element's options. ANTLR ignores {@code assoc} on a token. On a last operand, it makes
   * that operand forget its precedence.
   */
  private void misplacedAssoc(boolean isRule) {
    AntlrWord assoc = options().get("assoc");
    endsWithAssoc = isRule && depth == 0 && assoc != null;
    if (assoc != null) {
      problems.warning(
          assoc.span(),
          "assoc belongs at the start of the alternative"
              + (isRule
                  ? "; on a last operand, it makes that take every operator after it"
                  : "; on a token it is ignored"));
    }
  }

  private Element group(int start) {
    if (++depth > maxNesting) {
      throw new ReadFailure(
          cursor.from(start),
          "parentheses nest more than " + maxNesting + " deep" + Quota.NESTING.hint());
    }
    if (cursor.takeSection("options")) {
      optionSection(cursor);
    }
    cursor.take(":");
    List<List<Element>> branches = new ArrayList<>();
    do {
      options();
      branches.add(sequence());
    } while (cursor.take("|"));
    cursor.expect(")");
    depth--;
    return new Element.Group(branches);
  }
}
