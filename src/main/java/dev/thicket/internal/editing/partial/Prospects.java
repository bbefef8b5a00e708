package dev.thicket.internal.editing.partial;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.FixedTexts;
import dev.thicket.internal.editing.errors.ModeTokens;
import dev.thicket.internal.editing.partial.Tentative.Move;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.automata.LazyDfa.State;
import dev.thicket.internal.lexer.scanning.Endings;
import dev.thicket.internal.lexer.scanning.Endings.Ending;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import dev.thicket.internal.lexer.stepwise.RuleChoice;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finds the tokens that the end of a text can become, and those that can be typed after it. It is
 * safe to share between threads.
 *
 * <p>It proposes a text for each, and lexes and parses the input with that text. So modes, layout,
 * contextual lexing and tokens that would run together are all heeded, and none is known here.
 */
public final class Prospects {
  /**
   * A token that the parser would read.
   *
   * @param start its offset in the bookmark's text
   * @param text one text that it can have
   * @param before the tokens between the bookmark and it
   */
  public record Prospect(int type, int start, String text, List<Move> before) {}

  public final Lexer lexer;

  /** The lexicon with its {@link FixedTexts}. */
  public final Lexicon lexicon;

  final Endings endings;
  private final RuleChoice choice;
  private final ModeTokens modes;
  private final int[] offered;

  /** A whole text or two for each rule, in each of its modes. */
  private final Lazy<List<Ending>> samples = new Lazy<>(this::findSamples);

  public Prospects(Lexer lexer) {
    this.lexer = lexer;
    lexicon = FixedTexts.fillIn(lexer.lexicon());
    choice = lexer.choice();
    endings = new Endings(choice.dfa);
    modes = new ModeTokens(lexicon);
    offered = lexicon.offeredTypes().toArray();
  }

  /** The types that a parser can read, and that can come in a mode. The end of input is one. */
  BitSet next(Prefix parser, int mode) {
    BitSet types = new BitSet();
    for (int type : offered) {
      IntList pieces = lexicon.types().get(type).pieces();
      if (modes.canCome(mode, type)
          && (pieces.isEmpty() ? parser.allows(type) : parser.allows(pieces))) {
        types.set(type);
      }
    }
    return types;
  }

  /** The tokens that a match under way can become. */
  public List<Prospect> finishing(Tentative text, OpenMatch match) {
    List<Prospect> found = new ArrayList<>();
    finish(text, match, new HashSet<>(), found, hidden -> {});
    return found;
  }

  /** The types that a match under way can become, or that can follow it if it can be skipped. */
  BitSet typesFinishing(Tentative text, OpenMatch match) {
    BitSet types = new BitSet();
    List<Prospect> found = new ArrayList<>();
    finish(
        text,
        match,
        new HashSet<>(),
        found,
        after -> {
          Tentative skipped = Tentative.optimistic(lexer, after);
          Prefix parser = skipped.parserAfter();
          if (parser != null) {
            types.or(next(parser, skipped.mode()));
          }
        });
    found.forEach(prospect -> types.set(prospect.type()));
    return types;
  }

  /** The tokens that can begin right at the end of a bookmark's text. */
  public List<Prospect> following(Bookmark at) {
    List<Prospect> found = new ArrayList<>();
    Set<State> seen = new HashSet<>();
    for (Ending sample : samples.get()) {
      tryEnding(at, at.text().length(), sample, seen, found, hidden -> {});
    }
    return found;
  }

  private void finish(
      Tentative text,
      OpenMatch match,
      Set<State> seen,
      List<Prospect> found,
      Consumer<Bookmark> afterSkipped) {
    if (seen.add(match.state())) {
      Supplier<String> begun = () -> text.from.text().substring(match.tokenStart());
      for (Ending ending : endings.of(match.state(), begun)) {
        tryEnding(text.from, match.tokenStart(), ending, seen, found, afterSkipped);
      }
    }
  }

  /**
   * Follows a {@code more} into the next match. Each state is seen once, which bounds the depth.
   */
  private void tryEnding(
      Bookmark at,
      int start,
      Ending ending,
      Set<State> seen,
      List<Prospect> found,
      Consumer<Bookmark> afterSkipped) {
    int type = lexicon.rules().get(ending.rule()).type();
    Bookmark longer = at.withText(at.text() + ending.text());
    if (type == TokenRule.MORE) {
      Tentative text = Tentative.optimistic(lexer, longer);
      for (OpenMatch next : text.open) {
        if (next.tokenStart() == start && next.state().accepted.length == 0) {
          finish(text, next, seen, found, afterSkipped);
        }
      }
    } else if (choice.isHidden(ending.rule())) {
      afterSkipped.accept(ending.isExact() ? longer : at.withText(at.text().substring(0, start)));
    } else {
      Tentative text = Tentative.upTo(lexer, longer, start);
      List<Move> before = text.moves.subList(0, text.moves.size() - 1);
      for (int member : membersOf(type)) {
        if (endsIn(text, start, ending, member)) {
          found.add(new Prospect(member, start, longer.text().substring(start), before));
        }
      }
    }
  }

  /** Whether the parser reads all from an offset on, with an ending, as one token of a type. */
  private boolean endsIn(Tentative text, int start, Ending ending, int type) {
    ReadToken token = text.last().token();
    Prefix parser = text.last().parser();
    if (token.start() != start || parser == null || !parser.allows(lexicon.spelling(type))) {
      return false;
    } else if (!ending.isExact()) {
      return lexicon.rules().get(ending.rule()).modes().contains(text.mode());
    }
    return token.after().offset() == text.from.text().length()
        && membersOf(lexicon.wholeType(token.type())).contains(type);
  }

  /** The types that a shared one stands for, or else the type itself. */
  private IntList membersOf(int type) {
    return lexicon.settings().policy().shared().getOrDefault(type, IntList.of(type));
  }

  private List<Ending> findSamples() {
    Set<Ending> found = new LinkedHashSet<>();
    BitSet searched = new BitSet();
    for (int index = 0; index < lexicon.rules().size(); index++) {
      TokenRule rule = lexicon.rules().get(index);
      String literal = FixedTexts.textOf(rule.pattern());
      if (rule.type() == TokenRule.MORE || !choice.isHidden(index)) {
        searched.set(index, literal.isEmpty());
        if (!literal.isEmpty()) {
          found.add(new Ending(index, literal, true));
        }
      }
    }
    for (int mode = 0; mode < lexicon.modes().size(); mode++) {
      found.addAll(endings.samples(choice.all(mode), searched::get));
    }
    return List.copyOf(found);
  }
}
