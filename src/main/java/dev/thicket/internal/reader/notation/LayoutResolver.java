package dev.thicket.internal.reader.notation;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.TextCursor;
import dev.thicket.internal.reader.notation.LayoutSyntax.Indent;
import dev.thicket.internal.reader.notation.LayoutSyntax.Newline;
import dev.thicket.internal.reader.notation.LayoutSyntax.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out {@code %newline}, {@code %indent} and {@code %brackets}. */
final class LayoutResolver {
  private final TokenTable table;
  private final Reporter reporter;

  /** The table's own list, to which looking up a literal may add. */
  private final List<TokenType> types;

  private final IntSet inserted = new IntOpenHashSet();
  private final IntSet openers = new IntOpenHashSet();
  private final IntSet closers = new IntOpenHashSet();

  LayoutResolver(TokenTable table, List<TokenType> types, Reporter reporter) {
    this.table = table;
    this.types = types;
    this.reporter = reporter;
  }

  /** The layout, if there is one. Call it once all rules have asked for their tokens. */
  @Nullable Layout resolve(LayoutSyntax syntax, int continuation) {
    if (syntax.newlines().isEmpty()) {
      syntax.dependents().forEach(this::reportMissingNewline);
      return null;
    }
    onlyOne("%newline", syntax.newlines().stream().map(Newline::span).toList());
    onlyOne("%indent", syntax.indents().stream().map(Indent::span).toList());
    Newline newline = syntax.newlines().get(0);
    Pair block = syntax.indents().isEmpty() ? null : syntax.indents().get(0).tokens();
    int lineEnd = insertedType(newline.token());
    int indent = block == null ? TokenType.NONE : insertedType(block.open());
    int dedent = block == null ? TokenType.NONE : insertedType(block.close());
    for (Pair pair : syntax.brackets()) {
      declareBracket(pair.open(), openers, closers);
      declareBracket(pair.close(), closers, openers);
    }
    return new Layout(
        lineEnd, lastInLine(newline.after()), indent, dedent, openers, closers, continuation);
  }

  private void reportMissingNewline(Lexeme directive) {
    if (!reporter.isSuppressed("%newline")) {
      reporter.error(
          directive.span(),
          directive.text() + " needs a token for the end of a line, as in %newline NEWLINE ;");
    }
  }

  private void onlyOne(String directive, List<Span> uses) {
    for (int i = 1; i < uses.size(); i++) {
      reporter.error(
          uses.get(i),
          "the grammar already has " + directive + ", on " + Reporter.line(uses.get(0)));
    }
  }

  private int insertedType(TermSyntax.Leaf token) {
    IntList found = table.typesOf(token);
    if (found.isEmpty()) {
      return TokenType.NONE;
    }
    int type = found.getInt(0);
    String literal = types.get(type).literal();
    if (!types.get(type).pieces().isEmpty()) {
      reporter.error(token.span(), token.description() + " is split, so it cannot be inserted");
    } else if (literal == null
        ? table.hasPattern(type)
        : literal.chars().anyMatch(TextCursor::isLineBreak)) {
      reporter.error(
          token.span(),
          token.description()
              + " cannot be inserted; use a new name or a literal such as ';', and %skip line breaks");
    } else if (!inserted.add(type)) {
      reporter.error(
          token.span(), token.description() + " is already inserted for another purpose");
    }
    return type;
  }

  private void declareBracket(TermSyntax.Leaf bracket, IntSet side, IntSet otherSide) {
    IntList found = scannedTypes(bracket);
    if (found.intStream().anyMatch(otherSide::contains)) {
      reporter.error(bracket.span(), bracket.description() + " cannot both open and close");
    }
    side.addAll(found);
  }

  private IntSet lastInLine(List<TermSyntax.Leaf> after) {
    IntSet last = new IntOpenHashSet();
    after.forEach(token -> last.addAll(scannedTypes(token)));
    return after.isEmpty() ? IntOpenHashSet.toSet(IntStream.range(0, types.size())) : last;
  }

  /** The types with which the scanner may end a token, and those that stand for it. */
  private IntList scannedTypes(TermSyntax.Leaf token) {
    IntList scanned = new IntArrayList();
    for (int type : table.typesOf(token)) {
      if (!table.hasPattern(type)) {
        reporter.error(token.span(), token.description() + " has no pattern, so no line holds it");
      }
      IntList pieces = types.get(type).pieces();
      scanned.add(pieces.isEmpty() ? type : pieces.getInt(pieces.size() - 1));
      IntStream.range(0, types.size())
          .filter(other -> types.get(other).standsFor() == type)
          .forEach(scanned::add);
    }
    return scanned;
  }
}
