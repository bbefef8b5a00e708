package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.notation.Lexeme.Kind;
import dev.thicket.internal.reader.notation.ThicketSyntax.Constraint;
import dev.thicket.internal.reader.regex.RegexParser;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Parses the bodies of rules and tokens, by recursive descent:
 *
 * <pre>{@code
 * alternative : sequence ('#' NAME | WEIGHT | '{' cap+ %sep ',' '}')* ;
 * choice      : sequence+ %sep '|' ;
 * sequence    : (field? atom ('?' | ('*' | '+' | count) ('%sep' field? atom)?)?)* ;
 * count       : '{' NUMBER (',' NUMBER?)? '}' ;
 * field       : NAME '=' ;
 * atom        : primary ('<' demand+ %sep ',' '>' | '-' (keyword | '(' keyword+ %sep '|' ')'))? ;
 * primary     : '@'? NAME | LITERAL | REGEX | '(' choice ')' ;
 * }</pre>
 */
final class TermParser {
  private static final String DECIMAL = "[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?";

  private final LexemeCursor cursor;
  private final Reporter reporter;

  TermParser(LexemeCursor cursor, Reporter reporter) {
    this.cursor = cursor;
    this.reporter = reporter;
  }

  TermSyntax tokenBody() {
    return choice(0);
  }

  ThicketSyntax.Alternative alternative() {
    Lexeme first = cursor.peek();
    TermSyntax body = sequence(0);
    Name label = null;
    OptionalDouble weight = OptionalDouble.empty();
    List<Constraint> caps = new ArrayList<>();
    while (true) {
      if (cursor.accept("#")) {
        Name name = cursor.name("a label");
        if (label != null) {
          reporter.error(name.span(), "this alternative already has the label " + label.quoted());
        }
        label = name;
      } else if (seesWeight()) {
        if (weight.isPresent()) {
          reporter.error(cursor.peek().span(), "this alternative already has a weight");
        }
        weight = OptionalDouble.of(weight());
      } else if (cursor.sees("{")) {
        caps.addAll(caps());
      } else if (seesItem()) {
        throw cursor.expected("'|' or ';'", "; a label, weight or cap comes after the whole body");
      } else {
        return new ThicketSyntax.Alternative(body, label, weight, caps, cursor.since(first));
      }
    }
  }

  boolean seesWeight() {
    return cursor.sees(Kind.BRACKETS) && inside(cursor.peek()).matches(DECIMAL);
  }

  private double weight() {
    Lexeme brackets = cursor.take();
    double weight = Double.parseDouble(inside(brackets));
    if (Double.isInfinite(weight)) {
      reporter.error(brackets.span(), "this weight is too large");
    }
    return weight;
  }

  private static String inside(Lexeme brackets) {
    return brackets.text().substring(1, brackets.text().length() - 1).strip();
  }

  private List<Constraint> caps() {
    Lexeme brace = cursor.take();
    if (!cursor.sees("!") && !cursor.peek(1).is("<=")) {
      throw cursor.fail(
          brace.span(),
          "braces hold caps, as in {!constant, depth <= 2}, or a count, as in x{2,4}; a grammar"
              + " has no actions");
    }
    List<Constraint> caps = cursor.separated(",", this::cap);
    cursor.expect("}");
    return caps;
  }

  private Constraint cap() {
    if (cursor.accept("!")) {
      return new Constraint(attribute(), null, null);
    }
    Name attribute = attribute();
    cursor.expect("<=");
    return new Constraint(attribute, cursor.number(), null);
  }

  private ThicketSyntax.Demand demand() {
    if (cursor.sees("#")) {
      throw cursor.expected("an attribute", "; a level is a bound as in e<above #add>");
    }
    if (cursor.accept("^")) {
      Name attribute = attribute();
      return new Constraint(attribute, null, attribute);
    }
    Name attribute = attribute();
    if (attribute.text().equals("above") && cursor.accept("#")) {
      return new ThicketSyntax.Above(cursor.name("a label"));
    }
    if (!cursor.accept(">=")) {
      return new Constraint(attribute, null, null);
    }
    return cursor.accept("^")
        ? new Constraint(attribute, null, attribute())
        : new Constraint(attribute, cursor.number(), null);
  }

  private Name attribute() {
    return cursor.name("an attribute");
  }

  private TermSyntax choice(int depth) {
    List<TermSyntax> branches = new ArrayList<>();
    do {
      branches.add(sequence(depth));
    } while (cursor.accept("|"));
    return branches.size() == 1 ? branches.get(0) : new TermSyntax.Choice(branches);
  }

  private TermSyntax sequence(int depth) {
    List<TermSyntax> parts = new ArrayList<>();
    while (seesItem()) {
      parts.add(item(depth, true));
    }
    return parts.size() == 1 ? parts.get(0) : new TermSyntax.Sequence(parts);
  }

  private boolean seesItem() {
    return switch (cursor.peek().kind()) {
      case NAME -> !cursor.atBoundary();
      case LITERAL, REGEX -> true;
      case BRACKETS -> !seesWeight();
      default -> cursor.sees("(") || cursor.sees("@");
    };
  }

  private TermSyntax item(int depth, boolean repeatable) {
    Name field = null;
    if (cursor.sees(Kind.NAME) && cursor.peek(1).is("=")) {
      field = cursor.name("a field");
      cursor.take();
    }
    TermSyntax term = atom(depth);
    if (repeatable && seesRepetition()) {
      term = repetition(term, depth);
    }
    return field == null ? term : new TermSyntax.Field(field, term);
  }

  private boolean seesRepetition() {
    return cursor.sees("*")
        || cursor.sees("+")
        || (cursor.sees("?") && !cursor.atBoundary())
        || (cursor.sees("{") && (cursor.peek(1).kind() == Kind.NUMBER || cursor.peek(1).is(",")));
  }

  private TermSyntax repetition(TermSyntax body, int depth) {
    Lexeme first = cursor.take();
    int min = first.is("+") ? 1 : 0;
    int max = first.is("?") ? 1 : Pattern.UNBOUNDED;
    if (first.is("{")) {
      min = cursor.number().value();
      max = upperCount(first, min);
    }
    Span span = cursor.since(first);
    TermSyntax separator = !first.is("?") && cursor.accept("%sep") ? item(depth, false) : null;
    if (seesRepetition()) {
      String operator = span.source().text().substring(span.start(), span.end());
      String second = cursor.sees("{") ? "{...}" : cursor.peek().text();
      String advice =
          separator == null
              ? "'" + operator + "'; parenthesize, as in (x" + operator + ")" + second
              : "a separator; parenthesize the separator or the list";
      if (separator == null && cursor.sees("?")) {
        advice += ", or write a lazy repeat inside a pattern, as in /." + operator + "?/";
      }
      throw cursor.fail(cursor.peek().span(), "'" + second + "' cannot follow " + advice);
    }
    return new TermSyntax.Repeat(body, min, max, separator, span);
  }

  /** Reads the rest of a count after its first number. */
  private int upperCount(Lexeme brace, int min) {
    int max = min;
    if (cursor.accept(",")) {
      max = cursor.sees("}") ? Pattern.UNBOUNDED : cursor.number().value();
    }
    if (!cursor.accept("}")) {
      throw cursor.expected("'}'", "; a count is {n}, {n,} or {n,m}");
    }
    if (max != Pattern.UNBOUNDED && max < min) {
      throw cursor.fail(cursor.since(brace), "this count runs backwards");
    }
    return max;
  }

  private TermSyntax atom(int depth) {
    TermSyntax primary = primary(depth);
    Lexeme mark = cursor.peek();
    if (cursor.accept("<")) {
      if (primary instanceof TermSyntax.Leaf leaf
          && !(leaf instanceof TermSyntax.Symbol symbol && !symbol.name().isToken())) {
        throw cursor.fail(mark.span(), "tokens have no attributes; demands follow a rule or group");
      }
      Span first = cursor.peek(cursor.sees("^") ? 1 : 0).span();
      List<ThicketSyntax.Demand> demands = cursor.separated(",", this::demand);
      cursor.expect(">");
      return new TermSyntax.Demanding(primary, demands, first);
    }
    if (cursor.accept("-")) {
      if (!(primary instanceof TermSyntax.Symbol token && token.name().isToken())) {
        throw cursor.fail(mark.span(), "'-' follows the name of a token, as in IDENTIFIER - 'var'");
      }
      return new TermSyntax.Except(token, refusedKeywords());
    }
    return primary;
  }

  private List<TermSyntax.Leaf> refusedKeywords() {
    if (!cursor.accept("(")) {
      return List.of(keyword());
    }
    List<TermSyntax.Leaf> keywords = cursor.separated("|", this::keyword);
    cursor.expect(")");
    return keywords;
  }

  /** A literal or a name. */
  TermSyntax.Leaf keyword() {
    return cursor.sees(Kind.LITERAL)
        ? literal()
        : new TermSyntax.Symbol(cursor.name("a literal or a token"));
  }

  TermSyntax.Literal literal() {
    if (!cursor.sees(Kind.LITERAL)) {
      throw cursor.expected("a literal");
    }
    Lexeme literal = cursor.take();
    return new TermSyntax.Literal(literal.text(), literal.ignoresCase(), literal.span());
  }

  private TermSyntax primary(int depth) {
    if (!seesItem()) {
      throw cursor.expected("a name, a literal, a pattern or '('");
    }
    return switch (cursor.peek().kind()) {
      case NAME, LITERAL -> keyword();
      case REGEX -> regex(cursor.take());
      case BRACKETS -> misusedBrackets(cursor.take());
      default -> cursor.accept("@") ? descent() : group(depth + 1);
    };
  }

  private TermSyntax descent() {
    Name rule = cursor.name("a rule");
    if (rule.isToken()) {
      throw cursor.fail(rule.span(), "'@' marks a rule for recursive descent, not a token");
    }
    return new TermSyntax.Descent(rule);
  }

  private TermSyntax regex(Lexeme regex) {
    Span span = regex.span();
    int end = span.end() - (regex.ignoresCase() ? "/i" : "/").length();
    Problems own = new Problems(reporter.limits());
    Pattern pattern =
        RegexParser.parse(new Span(span.source(), span.start() + 1, end), regex.ignoresCase(), own);
    for (Problem problem : own.sorted()) {
      reporter.report(problem);
    }
    return own.hasErrors()
        ? new TermSyntax.Invalid()
        : new TermSyntax.Regex(pattern, regex.text(), span);
  }

  private TermSyntax misusedBrackets(Lexeme brackets) {
    reporter.error(
        brackets.span(),
        "brackets hold a weight, as in [0.5]; a character class goes between slashes, as in /"
            + brackets.text()
            + "/, and an optional part is written (x)?");
    return new TermSyntax.Invalid();
  }

  private TermSyntax group(int depth) {
    Lexeme open = cursor.take();
    long limit = reporter.limits().of(Quota.NESTING); // It bounds every recursion on a term.
    if (depth > limit) {
      throw cursor.fail(
          open.span(), "parentheses nest more than " + limit + " deep" + Quota.NESTING.hint());
    }
    TermSyntax inner = choice(depth);
    if (cursor.accept(")")) {
      return inner;
    }
    if (cursor.sees(";") || cursor.atBoundary()) {
      throw cursor.fail(open.span(), "this '(' is never closed");
    }
    throw cursor.expected(
        "')'",
        cursor.sees("#") || cursor.sees("{") || seesWeight()
            ? "; only a rule's own alternatives take a label, weight or cap"
            : ForeignSyntaxHints.inBody(cursor.peek()));
  }
}
