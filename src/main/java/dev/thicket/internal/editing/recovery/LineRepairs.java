package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.recovery.ReadHistory.Sign;
import dev.thicket.internal.editing.recovery.RepairRanking.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Candidates that go by the lines of a text: where they end, and how they are indented. */
final class LineRepairs {
  /** How many ends of lines before the error are tried, within how many tokens. */
  private static final int LINES = 2;

  private static final int LINE_TOKENS = 64;

  /** How many lengths of a completion are tried at the beginning of a drift. */
  private static final int DRIFT_STAGES = 6;

  /** How many of the open blocks a line is tried in. */
  private static final int BLOCKS = 12;

  private final TokenWalk walk;
  private final ShortestCompletions completions;
  private final ReadHistory history;
  private final RepairRanking ranking;

  LineRepairs(
      TokenWalk walk, ShortestCompletions completions, ReadHistory history, RepairRanking ranking) {
    this.walk = walk;
    this.completions = completions;
    this.history = history;
    this.ranking = ranking;
  }

  /** Closes the brackets that a line has left by its indentation, or deletes a closing one. */
  void offerAt(Sign sign) {
    ReadToken token = sign.place().token();
    int indentation = walk.indentation(sign.place().state().lexer(), token);
    boolean closes = walk.vocabulary.nesting(token.type()) < 0;
    BracketLines lines = sign.place().state().lines();
    if (indentation != BracketLines.SAME_LINE && lines.isLeftBy(indentation, closes)) {
      int tried = 0;
      for (RepairCandidate stage :
          completions.stages(walk, new RepairCandidate(walk, sign.gap()))) {
        if (!stage.state.lines().isLeftBy(indentation, closes)
            && tried++ < DRIFT_STAGES
            && !ranking.hasLasting()) {
          ranking.offer(stage, 1, Source.DRIFT);
        }
      }
    } else if (closes) {
      ranking.offer(new RepairCandidate(walk, sign.place()).delete(), 1, Source.DRIFT);
    }
  }

  /** Finishes a line that ends shortly before the error. To leave one unfinished is one slip. */
  void offerEndings() {
    for (ReadPlace end : lineEnds(TokenEdits.NEAR)) {
      if (!ranking.hasLasting()) {
        finish(new RepairCandidate(walk, end), 1);
      }
    }
  }

  /** Deletes a refused token that is the last of its line, and finishes that. */
  void offerEndingWithout(ReadPlace error) {
    ReadToken token = error.token();
    if (token.start() < token.end() && token.fault() == null && ranking.wants(1, error.state())) {
      RepairCandidate without = new RepairCandidate(walk, error).delete();
      if (walk.endsLine(without.next())) {
        ranking.offer(without, 1);
        finish(without, 1);
      }
    }
  }

  /** Offers a candidate with each beginning of a completion after it. */
  void finish(RepairCandidate unfinished, int cost) {
    if (ranking.wants(cost, unfinished.state)) {
      for (RepairCandidate stage : completions.stages(walk, unfinished)) {
        ranking.offer(stage, cost);
      }
    }
  }

  /** The places before the last few line breaks, the nearest first. */
  private List<ReadPlace> lineEnds(int tokens) {
    List<ReadPlace> ends = new ArrayList<>();
    int lines = 0;
    for (int distance = 0; distance <= tokens && lines < LINES; distance++) {
      ReadPlace place = history.back(distance);
      if (place == null) {
        break;
      } else if (walk.endsLine(place.token())) {
        ends.add(place);
        // A layout's tokens lie between two such places.
        lines += !walk.vocabulary.hasLayout() || history.followsText(distance) ? 1 : 0;
      }
    }
    return ends;
  }

  /** Gives one of the last lines another indentation, which may have a stray character in it. */
  void offerIndentations(LexedTokens supply) {
    for (ReadPlace end : lineEnds(LINE_TOKENS)) {
      ReadToken newline = end.token();
      int first = newline.after().offset();
      if (!walk.vocabulary.isNewline(newline) || first == walk.text.length()) {
        continue;
      }
      int start = walk.blanksBefore(first);
      int afterStray = first + Character.charCount(walk.text.codePointAt(first));
      int rest = afterStray;
      while (rest < walk.text.length() && walk.isBlank(rest)) {
        rest++;
      }
      supply.lookedUpTo(rest + 1);
      for (int width : widths(end.state().lexer(), first - start)) {
        // To begin a block with a line is less likely than that its header is unfinished.
        boolean opensBlock = !StateEdits.blockWidths(end.state().lexer(), BLOCKS).contains(width);
        ranking.offer(reindented(supply, end, start, first, width), opensBlock ? 2 : 1);
      }
      if (rest < walk.text.length() && !BracketLines.isBreak(walk.text.charAt(rest))) {
        for (int width : widths(end.state().lexer(), rest - start)) {
          ranking.offer(reindented(supply, end, start, afterStray, width), 2);
        }
      }
    }
  }

  /** The likely indentations of a line whose first token is in a column, the nearest first. */
  private static IntList widths(LexerState state, int column) {
    IntList widths = StateEdits.blockWidths(state, BLOCKS);
    int innermost = widths.getInt(0);
    IntList deeper = new IntArrayList(new int[] {column, column - 1, column + 1});
    if (widths.size() > 1) {
      deeper.add(0, 2 * innermost - widths.getInt(1));
    }
    widths.sort((a, b) -> Math.abs(a - column) - Math.abs(b - column));
    for (int width : deeper) {
      if (width > innermost && !widths.contains(width)) {
        widths.add(width);
      }
    }
    return widths;
  }

  private @Nullable RepairCandidate reindented(
      LexedTokens supply, ReadPlace lineEnd, int start, int end, int width) {
    LexerState lexer = supply.edits.reindent(lineEnd.state().lexer(), start, end, width);
    if (lexer == null || !ranking.wants(1, lineEnd.state())) {
      return null;
    }
    RepairCandidate next = new RepairCandidate(walk, lineEnd).keep();
    next = next == null ? null : next.then(null, lexer);
    while (next != null && next.next().type() != Lexicon.INVALID) {
      next = next.keep();
    }
    return next == null
        ? null
        : next.then(
            RepairStep.deletion(Lexicon.INVALID, start, end, IntList.of()), next.next().after());
  }

  /** Deletes the error's line as if it were not there, if another follows it. */
  void offerDeletedLine(LexedTokens supply) {
    int distance = 0;
    ReadPlace start = history.refusal;
    while (!walk.endsLine(start.token())
        || !history.followsText(distance)
        || (distance == 0 && walk.vocabulary.isNewline(start.token()))) {
      start = ++distance > LINE_TOKENS ? null : history.back(distance);
      if (start == null) {
        return;
      }
    }
    IntList skipped = start.token().skipped();
    ReadToken token = start.token();
    while ((token.start() == token.end() || token.fault() != null) && token.type() != Lexicon.END) {
      token = supply.next(token.after(), null);
    }
    List<RepairStep> line = new ArrayList<>();
    while (token.type() != Lexicon.END && ranking.wants(line.size() + 1, start.state())) {
      line.add(RepairStep.deletion(token.type(), token.start(), token.end(), skipped));
      LexerState after = supply.edits.skip(start.state().lexer(), token.end());
      token = supply.next(token.after(), null);
      skipped = token.skipped();
      if (walk.endsLine(token)) {
        ranking.offer(new RepairCandidate(walk, start).overlooking(line, after), line.size());
        return;
      } else if (line.size() == LINE_TOKENS) {
        return;
      }
    }
  }

  /** Skips some of the error's line, if another follows it, and closes what is open. */
  void offerSkips(ReadPlace error) {
    List<RepairCandidate> skips = new ArrayList<>(List.of(new RepairCandidate(walk, error)));
    do {
      RepairCandidate last = skips.get(skips.size() - 1);
      if (last.next().type() == Lexicon.END || skips.size() > LINE_TOKENS) {
        return;
      }
      skips.add(last.delete());
    } while (!walk.endsLine(skips.get(skips.size() - 1).next()));
    if (!ranking.wants(2, error.state())) {
      return;
    }
    IntList closing = completions.beginning(walk, error.state());
    for (int skipped = 0; skipped < skips.size(); skipped++) {
      RepairCandidate stage = skips.get(skipped);
      int edits = skipped;
      for (int inserted = 0; stage != null && ranking.wants(edits, stage.state); inserted++) {
        if (edits > 0) {
          ranking.offer(stage, Math.max(2, edits));
        }
        stage = inserted < closing.size() ? stage.insert(closing.getInt(inserted)) : null;
        edits++;
      }
    }
  }
}
