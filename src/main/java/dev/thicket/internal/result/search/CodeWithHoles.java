package dev.thicket.internal.result.search;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or a template, cut into tokens and holes.
 *
 * <p>The grammar's own lexer does the cutting, so that modes, comments and layout work as in any
 * input. It cannot read a hole, so each is first replaced by a <i>stand-in</i>: a text that is one
 * token.
 */
public final class CodeWithHoles {
  /**
   * A visible token or a hole. An element's index is its rank in {@link #tokens}.
   *
   * @param span where it is written
   * @param text with escapes resolved
   */
  public record Element(Span span, String text, int type, @Nullable Hole hole) {
    public boolean isRun() {
      return hole != null && hole.isRun();
    }

    public boolean isComma() {
      return hole == null && text.equals(",");
    }
  }

  private final Source source;
  private final List<Hole> holes;
  private final List<Element> elements = new ArrayList<>();

  /** The holes for which no stand-in is a token, as they are inside a token or a comment. */
  private final List<Hole> embedded = new ArrayList<>();

  private final VisibleTokens tokens;

  /** The text with a stand-in for each hole, and its tokens. */
  private static final class Attempt {
    final String text;
    final VisibleTokens tokens;

    /** For each offset of the text, and its end, the offset in the source. */
    final IntArrayList origins = new IntArrayList();

    /** For each hole, the rank of its stand-in, or -1 if that is not one token. */
    final int[] ranks;

    /** The holes whose stand-in is no part of any token. */
    final BitSet invalid = new BitSet();

    Attempt(Source source, List<Hole> holes, String[] standIns, GrammarParts grammar) {
      StringBuilder out = new StringBuilder();
      int[] starts = new int[standIns.length];
      int at = 0;
      for (int i = 0; i < starts.length; i++) {
        Span hole = holes.get(i).span();
        copy(source.text(), at, hole.start(), out);
        if (i > 0 && at == hole.start()) { // Two stand-ins in a row must not become one token.
          out.append(grammar.separator());
        }
        starts[i] = out.length();
        out.append(standIns[i]);
        while (origins.size() < out.length()) {
          origins.add(hole.start());
        }
        at = hole.end();
      }
      copy(source.text(), at, source.text().length(), out);
      origins.add(source.text().length());
      text = out.toString();
      Lexicon lexicon = grammar.schema().model().lexicon();
      Tokens all = grammar.lexer().tokenizeAll(text);
      tokens =
          new VisibleTokens(
              text, all.starts, all.ends, all.count, i -> lexicon.plainType(all.types[i]), lexicon);
      ranks = new int[starts.length];
      for (int i = 0; i < starts.length; i++) {
        int rank = tokens.firstEndingAfter(starts[i]);
        invalid.set(i, tokens.type(rank) == Lexicon.INVALID);
        boolean isToken =
            tokens.start(rank) == starts[i]
                && tokens.end(rank) == starts[i] + standIns[i].length()
                && !invalid.get(i);
        ranks[i] = isToken ? rank : -1;
      }
    }

    private void copy(String from, int start, int end, StringBuilder out) {
      for (int at = start; at < end; at++) {
        origins.add(at);
        at += from.startsWith(Hole.ESCAPE, at) ? 1 : 0;
        out.append(from.charAt(at));
      }
    }
  }

  /** Cuts up a text with the lexer of a grammar. */
  public CodeWithHoles(Source source, GrammarParts grammar) {
    this.source = source;
    holes = Hole.allIn(source);
    String[] standIns = new String[holes.size()];
    Arrays.fill(standIns, grammar.standIn());
    Attempt attempt = new Attempt(source, holes, standIns, grammar);
    for (int i = 0; i < standIns.length; i++) {
      if (attempt.invalid.get(i)) {
        attempt = retry(i, standIns, attempt, grammar);
      }
    }
    tokens = attempt.tokens;
    collect(attempt);
  }

  /** Tries other stand-ins for a hole, since another mode of the lexer may have other tokens. */
  private Attempt retry(int hole, String[] standIns, Attempt failed, GrammarParts grammar) {
    for (String other : GrammarParts.USUAL_TOKENS) {
      standIns[hole] = other;
      Attempt attempt = new Attempt(source, holes, standIns, grammar);
      if (attempt.ranks[hole] >= 0) {
        return attempt;
      }
    }
    standIns[hole] = grammar.standIn();
    return failed;
  }

  private void collect(Attempt attempt) {
    @Nullable Hole[] byRank = new Hole[tokens.count()];
    for (int i = 0; i < holes.size(); i++) {
      if (attempt.ranks[i] < 0) {
        embedded.add(holes.get(i));
      } else {
        byRank[attempt.ranks[i]] = holes.get(i);
      }
    }
    for (int rank = 0; rank < byRank.length; rank++) {
      int start = tokens.start(rank);
      int end = tokens.end(rank);
      Span span = new Span(source, attempt.origins.getInt(start), attempt.origins.getInt(end));
      elements.add(
          new Element(span, attempt.text.substring(start, end), tokens.type(rank), byRank[rank]));
    }
  }

  public Source source() {
    return source;
  }

  public List<Element> elements() {
    return elements;
  }

  /** All holes, in order. */
  public List<Hole> holes() {
    return holes;
  }

  /** The holes that are no elements, because they stand inside a token or a comment. */
  List<Hole> embedded() {
    return embedded;
  }

  VisibleTokens tokens() {
    return tokens;
  }

  /** The text between an element and the one before it. */
  public String gapBefore(int element) {
    return source
        .text()
        .substring(elements.get(element - 1).span().end(), elements.get(element).span().start());
  }
}
