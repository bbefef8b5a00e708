package dev.thicket.internal.editing.completion;

import dev.thicket.internal.editing.partial.Bookmark;
import dev.thicket.internal.editing.partial.Prospects;
import dev.thicket.internal.editing.partial.Prospects.Prospect;
import dev.thicket.internal.editing.partial.Tentative;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.FollowSets;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.scanning.OpenMatch;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * Finds what may be typed at an offset of a text. It is safe to share between threads.
 *
 * <p>A {@link CursorState} brings the lexer and the parser to the cursor, {@link Prospects} finds
 * the tokens, and a {@link RuleChart} their {@link Placements}.
 */
public final class Completer {
  /** What the word at the cursor can become comes first, and then fixed texts before the others. */
  private static final Comparator<Offer> ORDER =
      Comparator.comparingInt(Offer::start)
          .thenComparing(Offer::literal, Comparator.nullsLast(Comparator.<String>naturalOrder()))
          .thenComparing(Offer::type);

  private final Network network;
  private final FollowSets follow;
  private final Prospects prospects;
  private final Lexer lexer;
  private final Prefix empty;

  /** A completer for the grammar of a network, given its parser before the first token. */
  public Completer(Network network, Prospects prospects, Prefix empty) {
    this.network = network;
    this.prospects = prospects;
    this.empty = empty;
    lexer = prospects.lexer;
    follow = new FollowSets(network);
  }

  /**
   * The offers at an offset of the text of a recovered tree.
   *
   * @param firstRepair given an offset, the first at which the repair of an error from there on
   *     lies
   */
  public List<Offer> complete(FlatTree tree, int offset, IntUnaryOperator firstRepair) {
    CursorState resumed = CursorState.at(lexer, empty, tree, offset, firstRepair);
    Bookmark at = resumed.bookmark();
    Tentative typed = Tentative.optimistic(lexer, at);
    Surroundings around = new Surroundings(lexer, at, tree.source().text());
    List<Prospect> found = new ArrayList<>();
    for (OpenMatch match : typed.open) {
      if (match.canGoOn() || around.isWithinToken()) {
        found.addAll(prospects.finishing(typed, match));
      }
    }
    if (!around.isWithinToken() && typed.reachesEnd()) {
      found.addAll(prospects.following(at));
    }
    Placer placer = new Placer(tree, resumed);
    Set<Offer> offers = new LinkedHashSet<>();
    for (Prospect prospect : found) {
      TokenType type = prospects.lexicon.types().get(prospect.type());
      String literal = prospect.text().equalsIgnoreCase(type.literal()) ? type.literal() : null;
      int start = at.base() + prospect.start();
      int end = at.base() + around.endOfTokenAt(prospect.start());
      boolean addsNothing =
          literal != null && start + literal.length() == end && end == offset && !isWord(literal);
      if (around.admits(prospect) && !addsNothing) {
        for (Placement placement :
            placer.place(prospect, literal == null ? Integer.MAX_VALUE : 1)) {
          offers.add(new Offer(start, end, type.name(), literal, placement));
        }
      }
    }
    return offers.stream().sorted(ORDER).toList();
  }

  /** A keyword stays on offer when its last letter is typed, but an operator does not. */
  private static boolean isWord(String literal) {
    return Character.isLetter(literal.codePointBefore(literal.length()));
  }

  /**
   * Finds the placements of the prospects at one cursor. Subtrees before the cursor count as the
   * tree has them. If a prospect needs them read in another way, more of them are taken apart.
   */
  private final class Placer {
    private final FlatTree tree;
    private final CursorState resumed;
    private final Map<IntList, Placements> byTypes = new HashMap<>();

    /** The number of leaves that are in the sentential form. */
    private int summarized;

    private RuleChart chart;

    Placer(FlatTree tree, CursorState resumed) {
      this.tree = tree;
      this.resumed = resumed;
      summarized = resumed.leaves();
      chart = readToBookmark();
    }

    List<Placement> place(Prospect prospect, int most) {
      IntList types =
          IntArrayList.toList(prospect.before().stream().mapToInt(move -> move.token().type()));
      Placements placements = byTypes.computeIfAbsent(types, this::placementsAfter);
      while (!placements.reads(prospect.type()) && summarized > 0) {
        summarized = Math.max(0, summarized - 4 * (resumed.leaves() - summarized) - 64);
        chart = readToBookmark();
        byTypes.clear();
        placements = byTypes.computeIfAbsent(types, this::placementsAfter);
      }
      return placements.of(prospect.type(), most);
    }

    private RuleChart readToBookmark() {
      RuleChart read = new RuleChart(network, follow);
      read.read(SententialForm.of(tree, summarized));
      for (int leaf = summarized; leaf < resumed.leaves(); leaf++) {
        if (!tree.isError(~leaf)) {
          read.read(FlatTree.kindOfRole(tree.leaves().roles[leaf]));
        }
      }
      resumed.types().forEach((int type) -> read.read(type));
      return read;
    }

    private Placements placementsAfter(IntList types) {
      RuleChart fork = chart.fork();
      types.forEach((int type) -> fork.read(type));
      return new Placements(network, fork);
    }
  }
}
