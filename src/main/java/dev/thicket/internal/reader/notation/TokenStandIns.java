package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Carries out {@code %split} and {@code %contextual}, the directives that make one type {@linkplain
 * TokenType#standsFor stand for} another. That relation is one step long: no type is on both sides.
 */
final class TokenStandIns {
  private final TokenTable table;
  private final Reporter reporter;

  /** The table's own list, which this class changes and extends. */
  private final List<TokenType> types;

  /** The types that another stands for. */
  private final BitSet targets = new BitSet();

  TokenStandIns(TokenTable table, List<TokenType> types, Reporter reporter) {
    this.table = table;
    this.types = types;
    this.reporter = reporter;
  }

  void declare(TokenSyntax syntax) {
    Set<String> wholes = new HashSet<>();
    for (TokenSyntax.Split split : syntax.splits()) {
      wholes.add(split.whole().text());
    }
    for (TokenSyntax.Split split : syntax.splits()) {
      if (isWellFormed(split, wholes)) {
        for (int whole : table.typesOf(split.whole())) {
          split(whole, split);
        }
      }
    }
    for (TokenSyntax.Keywords contextual : syntax.contextuals()) {
      IntList identifier = table.typesOf(new TermSyntax.Symbol(contextual.identifier()));
      if (!identifier.isEmpty()) {
        declareKeywords(identifier.getInt(0), contextual);
      }
    }
  }

  private boolean isWellFormed(TokenSyntax.Split split, Set<String> wholes) {
    TermSyntax.Literal whole = split.whole();
    List<TermSyntax.Literal> literals = new ArrayList<>(split.pieces());
    literals.add(0, whole);
    for (TermSyntax.Literal literal : literals) {
      if (literal.ignoreCase()) {
        return refuse(literal, "a split token and its pieces cannot ignore case");
      }
    }
    String joined = String.join("", split.pieces().stream().map(TermSyntax.Literal::text).toList());
    if (!joined.equals(whole.text())) {
      return refuse(
          whole,
          "the pieces make " + Spelling.literal(joined, false) + ", not " + whole.description());
    }
    if (split.pieces().size() < 2) {
      return refuse(whole, "a token is split into two pieces or more");
    }
    for (TermSyntax.Literal piece : split.pieces()) {
      if (piece.text().isEmpty()) {
        return refuse(piece, "a piece cannot be empty");
      }
    }
    for (TermSyntax.Literal piece : split.pieces()) {
      if (wholes.contains(piece.text())) {
        return refuse(piece, piece.description() + " is itself split; write its pieces here");
      }
    }
    return true;
  }

  private boolean refuse(TermSyntax.Leaf place, String message) {
    reporter.error(place.span(), message);
    return false;
  }

  private void split(int whole, TokenSyntax.Split split) {
    TokenType type = types.get(whole);
    if (!type.pieces().isEmpty()) {
      reporter.error(split.whole().span(), split.whole().description() + " is already split");
      return;
    }
    IntList pieces = new IntArrayList();
    for (TermSyntax.Literal piece : split.pieces()) {
      IntList candidates = table.typesOf(piece);
      if (!candidates.isEmpty()) {
        int ordinary = candidates.getInt(0);
        targets.set(ordinary);
        pieces.add(types.size());
        types.add(new TokenType(types.get(ordinary).name(), piece.text(), ordinary, IntList.of()));
      }
    }
    types.set(whole, new TokenType(type.name(), type.literal(), TokenType.NONE, pieces));
  }

  private void declareKeywords(int identifier, TokenSyntax.Keywords contextual) {
    Name name = contextual.identifier();
    TokenType type = types.get(identifier);
    if (type.standsFor() != TokenType.NONE || !type.pieces().isEmpty()) {
      String what = type.pieces().isEmpty() ? "a contextual keyword" : "split";
      reporter.error(name.span(), name.quoted() + " is " + what + ", so it cannot have keywords");
      return;
    }
    targets.set(identifier);
    for (TermSyntax.Leaf keyword : contextual.keywords()) {
      for (int found : table.typesOf(keyword)) {
        declareKeyword(found, identifier, keyword);
      }
    }
  }

  private void declareKeyword(int keyword, int identifier, TermSyntax.Leaf written) {
    TokenType type = types.get(keyword);
    String subject = written.description();
    if (type.standsFor() != TokenType.NONE) {
      String owner = types.get(type.standsFor()).name();
      reporter.error(
          written.span(), subject + " is already a contextual keyword of '" + owner + "'");
    } else if (!type.pieces().isEmpty()) {
      reporter.error(written.span(), subject + " is split, so it cannot be a contextual keyword");
    } else if (targets.get(keyword)) {
      reporter.error(
          written.span(),
          "other tokens stand for " + subject + ", so it cannot be a contextual keyword");
    } else {
      types.set(keyword, new TokenType(type.name(), type.literal(), identifier, type.pieces()));
    }
  }
}
