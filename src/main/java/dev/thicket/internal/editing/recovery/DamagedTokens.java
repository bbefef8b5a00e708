package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.NearMatches;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Candidates that take some text for one damaged token, such as a string that lacks a quote. The
 * text is deleted, a token of that type is inserted, and lexing goes on after it. So whatever the
 * slip has turned inside out is lexed again.
 */
final class DamagedTokens {
  /** How many tokens before the error a damaged one may begin. */
  private static final int REACH = 24;

  /** The cost of a wrong character, and of an end that is missing and so has to be guessed. */
  private static final int SLIP = 2;

  private static final int GUESSED_END = 4;

  /** The most that it costs to swallow text. */
  private static final int MAX_SWALLOWED = 12;

  /** How many characters the automaton reads in the time of one step of the search. */
  private static final int CHARACTERS_PER_STEP = 8;

  /** A token is followed for as many characters as there are steps left, but for these at least. */
  private static final int SHORTEST_SEARCH = 64;

  /**
   * Where a token or a comment begins.
   *
   * @param place the place before the token; null for a comment
   * @param gap the place after the last text before it
   */
  private record Start(int offset, int end, @Nullable ReadPlace place, ReadPlace gap) {}

  private final TokenWalk walk;
  private final LexedTokens supply;
  private final List<NearMatches> modes;
  private final ReadHistory history;
  private final RepairRanking ranking;
  private final LineRepairs lines;

  DamagedTokens(
      TokenWalk walk,
      LexedTokens supply,
      List<NearMatches> modes,
      ReadHistory history,
      RepairRanking ranking,
      LineRepairs lines) {
    this.walk = walk;
    this.supply = supply;
    this.modes = modes;
    this.history = history;
    this.ranking = ranking;
    this.lines = lines;
  }

  /** Ends a token of several lines right before the error with one of its lines. */
  void offerRunaways(int tokens) {
    for (Start start : starts(tokens)) {
      if (start.place == null || !ranking.wants(1, start.gap.state())) {
        continue;
      }
      LongList ends = search(start).unfinished(true);
      for (int i = 0; ends.size() > 1 && i < ends.size() && !ranking.isSpent(); i++) {
        RepairCandidate ended = candidate(start, ends.getLong(i));
        ranking.offer(ended, 1);
        if (i == 0 && ended != null) {
          lines.finish(ended, 2);
        }
      }
    }
  }

  /** Mends one character of a token, or ends a token anywhere. */
  void offerAll() {
    List<Start> starts = starts(REACH);
    for (Start start : starts) {
      if (ranking.wants(SLIP, start.gap.state())) {
        NearMatches.Search search = search(start);
        LongList matches = search.withOneSlip();
        charge(search);
        offer(start, matches, SLIP);
      }
    }
    for (Start start : starts) {
      if (start.place != null && ranking.wants(GUESSED_END, start.gap.state())) {
        NearMatches.Search search = search(start);
        offer(start, search.unfinished(true), GUESSED_END);
        offer(start, search.unfinished(false), GUESSED_END);
      }
    }
  }

  private void offer(Start start, LongList matches, int cost) {
    for (int i = 0; i < matches.size() && ranking.wants(cost, start.gap.state()); i++) {
      long match = matches.getLong(i);
      ranking.offer(
          candidate(start, match), cost + Math.min(MAX_SWALLOWED, swallowed(start, match)));
    }
  }

  /** The cost of what a match takes in beyond its token. A comment may take in anything. */
  private int swallowed(Start start, long match) {
    int end = IntPairs.first(match);
    if (isSkipped(match)) {
      return Math.max(0, end - start.end) / 2;
    }
    int lines = 0;
    for (int at = start.end; at < end && lines < MAX_SWALLOWED; at++) {
      lines += walk.text.charAt(at) == '\n' ? 1 : 0;
    }
    return lines;
  }

  private boolean isSkipped(long match) {
    TokenRule rule = walk.vocabulary.rule(IntPairs.second(match));
    return rule.skipped() || rule.type() < 0;
  }

  private NearMatches.Search search(Start start) {
    ReadPlace place = start.place != null ? start.place : start.gap;
    int longest = (int) Math.max(SHORTEST_SEARCH, ranking.stepsLeft());
    NearMatches.Search search =
        modes.get(place.state().lexer().mode()).from(walk.text, start.offset, longest);
    charge(search);
    return search;
  }

  private void charge(NearMatches.Search search) {
    supply.lookedUpTo(search.horizon);
    walk.steps += 1 + search.work / CHARACTERS_PER_STEP;
    search.work = 0;
  }

  /** The starts of the last tokens, and of the comment before each, the nearest first. */
  private List<Start> starts(int tokens) {
    List<Start> starts = new ArrayList<>();
    ReadPlace waiting = null;
    for (int distance = 0; distance <= tokens || waiting != null; distance++) {
      ReadPlace place = history.back(distance);
      if (place == null) {
        break;
      } else if (!StateEdits.isAtText(place.state().lexer())) {
        continue;
      }
      ReadToken token = place.token();
      waiting = token.start() < token.end() && token.fault() == null ? place : waiting;
      if (history.followsText(distance)) {
        if (waiting != null) {
          starts.add(new Start(waiting.token().start(), waiting.token().end(), waiting, place));
        }
        IntList comments = token.skipped();
        if (!comments.isEmpty()) {
          int last = comments.size() - 3;
          starts.add(new Start(comments.getInt(last + 1), comments.getInt(last + 2), null, place));
        }
        waiting = null;
      }
    }
    return starts;
  }

  private @Nullable RepairCandidate candidate(Start start, long match) {
    int end = IntPairs.first(match);
    TokenRule rule = walk.vocabulary.rule(IntPairs.second(match));
    ReadPlace place = start.place;
    int type = place != null && end == start.end ? place.token().type() : Lexicon.INVALID;
    if (isSkipped(match)) {
      IntList comments = start.gap.token().skipped();
      IntList before = comments.subList(0, comments.size() - (place == null ? 3 : 0));
      return new RepairCandidate(walk, start.gap)
          .overlooking(
              List.of(RepairStep.deletion(type, start.offset, end, before)),
              supply.edits.skip(start.gap.state().lexer(), end));
    } else if (place == null || !walk.vocabulary.mayBegin(place.state().parser(), rule.type())) {
      return null;
    }
    return new RepairCandidate(walk, place)
        .then(
            RepairStep.deletion(type, start.offset, end, place.token().skipped()),
            supply.edits.skip(place.state().lexer(), end))
        .insert(rule.type());
  }
}
