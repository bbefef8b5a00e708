package dev.thicket.internal.editing.partial;

import dev.thicket.internal.editing.errors.ModeTokens;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.stepwise.TokenReplay;
import dev.thicket.internal.lexer.tokens.Tokens;

/**
 * The text of a lexer that runs the caller's actions. They may keep any state, so nothing settles,
 * and each question lexes all of the text.
 */
record WholeText(Prospects prospects, Prefix start, Rope fed) implements FedText {
  @Override
  public FedText append(String chunk) {
    return new WholeText(prospects, start, fed.append(chunk));
  }

  @Override
  public Outlook outlook() {
    String text = fed.from(0);
    Tokens tokens = prospects.lexer.tokenize(text);
    int count = Chunk.openCount(prospects.lexicon, text, tokens);
    Prefix.Reach reach = start.reach(tokens.types, 0, count);
    if (reach.index() == count) {
      boolean canEnd = reach.prefix().read(tokens.types, count, tokens.count) != null;
      return new Outlook(
          canEnd, prospects.next(reach.prefix(), ModeTokens.UNKNOWN), Outlook.FINISHED);
    }
    // What the refused token may become is judged by the patterns, without their actions.
    TokenReplay replay = new TokenReplay(prospects.lexer.choice(), text);
    for (int i = 0; i < reach.index(); i++) {
      replay.add(tokens.types[i], tokens.starts[i], tokens.ends[i]);
    }
    Bookmark refused =
        new Bookmark(replay.state(), reach.prefix(), text, 0).trimmed(prospects.lexer);
    return Outlook.unfinished(prospects, refused);
  }
}
