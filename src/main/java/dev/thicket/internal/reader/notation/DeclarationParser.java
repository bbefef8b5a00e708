package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Precedence.Fixity;
import dev.thicket.internal.grammar.model.TokenRule.Operation;
import dev.thicket.internal.reader.notation.Lexeme.Kind;
import dev.thicket.internal.reader.notation.TokenSyntax.Command;
import dev.thicket.internal.reader.notation.TokenSyntax.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses rules, token rules and directives. One that cannot be read is reported and left out. */
final class DeclarationParser {
  private final ThicketSyntax syntax = new ThicketSyntax();
  private final LexemeCursor cursor;
  private final TermParser terms;
  private final Reporter reporter;

  /** The modes of the latest {@code %mode}. */
  private List<String> modes = List.of(TokenSyntax.DEFAULT_MODE);

  private DeclarationParser(Source source, Reporter reporter) {
    this.cursor = new LexemeCursor(LexemeScanner.scan(source, reporter), reporter);
    this.terms = new TermParser(cursor, reporter);
    this.reporter = reporter;
  }

  static ThicketSyntax parse(Source source, Reporter reporter) {
    DeclarationParser parser = new DeclarationParser(source, reporter);
    while (!parser.cursor.sees(Kind.END)) {
      int start = parser.cursor.position();
      try {
        parser.declaration();
      } catch (LexemeCursor.Unreadable reported) {
        parser.cursor.skipDeclaration(start);
      }
    }
    return parser.syntax;
  }

  private void declaration() {
    Lexeme first = cursor.peek();
    if (cursor.sees(Kind.DIRECTIVE)) {
      directive(cursor.take());
    } else if (cursor.accept("?")) {
      rule(true);
    } else if (!cursor.sees(Kind.NAME)) {
      throw cursor.expected("a rule or a directive", ForeignSyntaxHints.atDeclaration(first));
    } else if (first.text().equals("fragment") && cursor.defines(1)) {
      reporter.error(cursor.take().span(), "a fragment is declared by %fragment");
      namedToken(Role.FRAGMENT);
    } else if (Spelling.isTokenName(first.text())) {
      namedToken(Role.TOKEN);
    } else {
      rule(false);
    }
  }

  private void directive(Lexeme directive) {
    switch (directive.text()) {
      case "%left" -> level(Fixity.LEFT);
      case "%right" -> level(Fixity.RIGHT);
      case "%nonassoc" -> level(Fixity.NONASSOC);
      case "%prefix" -> level(Fixity.PREFIX);
      case "%postfix" -> level(Fixity.POSTFIX);
      case "%start" -> syntax.starts().addAll(names("a rule"));
      case "%attribute" -> attribute();
      case "%describe" -> describe();
      case "%fragment" -> namedToken(Role.FRAGMENT);
      case "%token" -> list(this::tokenName).forEach(this::suppliedToken);
      case "%skip" -> skip();
      case "%mode" -> mode();
      case "%contextual" -> syntax.tokens().contextuals().add(keywords());
      case "%reserved" -> syntax.tokens().reserved().add(keywords());
      case "%lexing" -> lexing();
      case "%split" -> split();
      case "%escapes" -> escapes();
      case "%newline" -> newline(directive);
      case "%indent", "%brackets", "%continuation" -> layout(directive);
      default -> {
        String fault =
            ForeignSyntaxHints.isDirective(directive.text())
                ? "misplaced directive "
                : "unknown directive ";
        throw cursor.fail(
            directive.span(),
            fault + directive.description() + ForeignSyntaxHints.directive(directive.text()));
      }
    }
  }

  private void rule(boolean collapses) {
    Name name = cursor.name("a rule");
    if (name.isToken()) {
      throw cursor.fail(name.span(), "'?' marks a rule, whose name begins in lower case");
    }
    boolean inline = name.text().startsWith("_");
    if (inline && collapses) {
      reporter.error(name.span(), name.quoted() + " is always inlined, so it takes no '?'");
    }
    colon(name);
    List<ThicketSyntax.Alternative> alternatives = new ArrayList<>();
    do {
      alternatives.add(terms.alternative());
    } while (cursor.accept("|"));
    if (cursor.sees("->")) {
      throw cursor.expected("';'", "; an alternative is named with '#', as in #add");
    }
    end();
    Display display = inline ? Display.INLINE : collapses ? Display.COLLAPSE : Display.NODE;
    syntax.rules().add(new ThicketSyntax.Rule(name, display, alternatives));
  }

  private void level(Fixity fixity) {
    List<Name> labels = new ArrayList<>();
    do {
      labels.add(label());
    } while (continuesList());
    end();
    syntax.levels().add(new ThicketSyntax.Level(fixity, labels));
  }

  private Name label() {
    if (cursor.sees(Kind.LITERAL)) {
      throw cursor.expected("a label", "; precedence belongs to alternatives, named as in #add");
    }
    return cursor.name("a label");
  }

  private void attribute() {
    Name name = cursor.name("an attribute");
    int max = 1;
    if (cursor.accept(":")) {
      ThicketSyntax.Bound low = cursor.number();
      cursor.expect("..");
      ThicketSyntax.Bound high = cursor.number();
      if (low.value() != 0) {
        throw cursor.fail(low.span(), "the range of an attribute begins at 0");
      }
      if (high.value() == 0) {
        throw cursor.fail(high.span(), "the range of an attribute ends at 1 or more");
      }
      max = high.value();
    }
    end();
    syntax.attributes().add(new ThicketSyntax.Attribute(name, max));
  }

  private void describe() {
    Name name = cursor.name("a rule or a token");
    TermSyntax.Literal phrase = terms.literal();
    if (phrase.text().chars().anyMatch(Character::isISOControl)) {
      reporter.error(phrase.span(), "a wording cannot have a control character");
    }
    end();
    syntax.wordings().add(new ThicketSyntax.Wording(name, phrase.text()));
  }

  private Name tokenName() {
    Name name = cursor.name("the name of a token");
    if (!name.isToken()) {
      throw cursor.fail(name.span(), "the name of a token or fragment begins in upper case");
    }
    return name;
  }

  private void namedToken(Role role) {
    Name name = tokenName();
    colon(name);
    tokenRule(role, name);
  }

  private void suppliedToken(Name name) {
    add(new TokenSyntax.Token(Role.TOKEN, name, null, modes, List.of(), name.span()));
  }

  private void skip() {
    if (cursor.defines(0)) {
      namedToken(Role.SKIP);
    } else if (seesOnlyNames()) {
      for (Name name : names("a token")) {
        TermSyntax body = new TermSyntax.Symbol(name);
        add(new TokenSyntax.Token(Role.SKIP, null, body, modes, List.of(), name.span()));
      }
    } else {
      tokenRule(Role.SKIP, null);
    }
  }

  private boolean seesOnlyNames() {
    int ahead = 0;
    while (cursor.peek(ahead).kind() == Kind.NAME || cursor.peek(ahead).is(",")) {
      ahead++;
    }
    return ahead > 0 && cursor.peek(ahead).is(";");
  }

  private void tokenRule(Role role, @Nullable Name name) {
    if (cursor.sees(";")) {
      throw cursor.expected("a literal, a pattern or a name");
    }
    Lexeme first = cursor.peek();
    TermSyntax body = terms.tokenBody();
    Span span = name == null ? cursor.since(first) : name.span();
    if (role == Role.FRAGMENT && cursor.sees("->")) {
      throw cursor.expected("';'", "; a fragment takes no commands");
    }
    if (cursor.sees("#")) {
      throw cursor.expected("';'", "; only a rule, whose name begins in lower case, has labels");
    }
    if (terms.seesWeight()) {
      throw cursor.fail(cursor.peek().span(), weightOnToken(role, name));
    }
    List<Command> commands = cursor.accept("->") ? list(this::command) : List.of();
    if (commands.isEmpty()) {
      end();
    }
    add(new TokenSyntax.Token(role, name, body, modes, commands, span));
  }

  private static String weightOnToken(Role role, @Nullable Name name) {
    return role != Role.TOKEN || name == null
        ? "only a rule's alternatives have weights"
        : name.quoted()
            + " is a token, since its name begins in upper case, and a token has no weight;"
            + " begin the names of rules in lower case";
  }

  private void add(TokenSyntax.Token token) {
    syntax.tokens().tokens().add(token);
  }

  private Command command() {
    Name name = cursor.name("push, pop or mode");
    return switch (name.text()) {
      case "pop" -> new Command(Operation.POP, null);
      case "push" -> new Command(Operation.PUSH, modeArgument());
      case "mode" -> new Command(Operation.SET, modeArgument());
      default ->
          throw cursor.fail(
              name.span(),
              "unknown command " + name.quoted() + ForeignSyntaxHints.command(name.text()));
    };
  }

  private Name modeArgument() {
    cursor.expect("(");
    Name mode = cursor.name("a mode");
    cursor.expect(")");
    return mode;
  }

  private void mode() {
    List<Name> names = items(() -> cursor.name("a mode"));
    Name base = null;
    boolean mustClose = false;
    boolean endsWithLine = false;
    while (true) {
      if (base == null && cursor.accept("%extends")) {
        base = cursor.name("a mode");
      } else if (cursor.accept("%closed")) {
        mustClose = true;
      } else if (cursor.accept("%line")) {
        endsWithLine = true;
      } else {
        break;
      }
    }
    end();
    for (Name name : names) {
      syntax.tokens().modes().add(new TokenSyntax.Mode(name, base, mustClose, endsWithLine));
    }
    modes = names.stream().map(Name::text).distinct().toList();
  }

  private TokenSyntax.Keywords keywords() {
    Name identifier = tokenName();
    colon(identifier);
    return new TokenSyntax.Keywords(identifier, list(terms::keyword));
  }

  private void split() {
    TermSyntax.Literal whole = terms.literal();
    cursor.expect(":");
    syntax.tokens().splits().add(new TokenSyntax.Split(whole, list(terms::literal)));
  }

  private void lexing() {
    syntax.tokens().lexings().add(cursor.name("longest, contextual or exhaustive"));
    end();
  }

  private void escapes() {
    Name kind = cursor.name("'unicode'");
    if (!kind.text().equals("unicode")) {
      throw cursor.fail(kind.span(), "the only kind of escapes is 'unicode', not " + kind.quoted());
    }
    end();
    syntax.tokens().escapes().add(kind);
  }

  private void newline(Lexeme directive) {
    TermSyntax.Leaf token = layoutToken();
    List<TermSyntax.Leaf> after = List.of();
    if (cursor.accept("%after")) {
      after = list(this::layoutToken);
    } else if (cursor.sees(";") || cursor.atBoundary()) {
      end();
    } else {
      throw cursor.expected("';' or '%after'");
    }
    syntax
        .tokens()
        .layout()
        .newlines()
        .add(new LayoutSyntax.Newline(token, after, directive.span()));
  }

  private void layout(Lexeme directive) {
    LayoutSyntax layout = syntax.tokens().layout();
    if (directive.is("%indent")) {
      LayoutSyntax.Pair tokens = pair("a token for the end of a block");
      end();
      layout.indents().add(new LayoutSyntax.Indent(tokens, directive.span()));
    } else if (directive.is("%brackets")) {
      layout.brackets().addAll(list(() -> pair("a closing bracket")));
    } else {
      tokenRule(Role.CONTINUATION, null);
    }
    layout.dependents().add(directive);
  }

  private LayoutSyntax.Pair pair(String second) {
    TermSyntax.Leaf open = layoutToken();
    cursor.accept(",");
    if (cursor.sees(";") || cursor.atBoundary()) {
      throw cursor.expected(second);
    }
    return new LayoutSyntax.Pair(open, layoutToken());
  }

  private TermSyntax.Leaf layoutToken() {
    return cursor.sees(Kind.NAME) ? new TermSyntax.Symbol(tokenName()) : terms.keyword();
  }

  /** A {@link #list} of names. */
  private List<Name> names(String what) {
    List<Name> names = new ArrayList<>();
    do {
      names.add(cursor.name(what));
    } while (continuesList());
    end();
    return names;
  }

  /** One or more items, with or without commas, and the end of the declaration. */
  private <T> List<T> list(Supplier<T> item) {
    List<T> items = items(item);
    end();
    return items;
  }

  private <T> List<T> items(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (continuesList());
    return items;
  }

  /** Whether another item follows, after a comma or without one. */
  private boolean continuesList() {
    return cursor.accept(",")
        || ((cursor.sees(Kind.NAME) || cursor.sees(Kind.LITERAL)) && !cursor.atBoundary());
  }

  private void colon(Name name) {
    Lexeme mark = cursor.peek();
    if (mark.is("=") || mark.is("::=") || mark.is(":=") || mark.is("->")) {
      reporter.error(cursor.take().span(), "write ':' in place of " + mark.description());
    } else if (!cursor.accept(":")) {
      throw cursor.expected(
          "':' after " + name.quoted(), ForeignSyntaxHints.afterName(name.text()));
    }
  }

  private void end() {
    if (cursor.accept(";")) {
      return;
    }
    if (!cursor.atBoundary()) {
      throw cursor.expected("';'", ForeignSyntaxHints.inBody(cursor.peek()));
    }
    Span last = cursor.peek(-1).span();
    reporter.error(new Span(last.source(), last.end(), last.end()), "missing ';'");
  }
}
