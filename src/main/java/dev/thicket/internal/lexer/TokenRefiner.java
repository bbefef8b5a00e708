package dev.thicket.internal.lexer;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Refinements;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.model.TokenWindow;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pass after the lexer that asks parser predicates, and records their outcomes in the types of
 * the tokens. It is safe to share between threads.
 */
public final class TokenRefiner {
  private final Lexicon lexicon;
  private final Refinements.@Nullable Decision[] decisions;
  private final int[] plainTypes;

  public TokenRefiner(Refinements refinements) {
    lexicon = refinements.lexicon();
    decisions = refinements.decisions().toArray(new Refinements.Decision[0]);
    plainTypes = new int[lexicon.types().size()];
    Arrays.setAll(plainTypes, lexicon::plainType);
  }

  int plainType(int type) {
    return plainTypes[type];
  }

  /** Replaces the types of some tokens in place. */
  void refine(String text, Tokens tokens) {
    Window window = new Window(new Source("input", text).withTokenTexts(tokens.texts), tokens);
    for (int index = 0; index < tokens.count; index++) {
      Refinements.Decision decision = decisions[tokens.types[index]];
      if (decision != null) {
        Interrupts.check();
        tokens.types[index] = decide(decision, window, index);
      }
    }
  }

  private static int decide(Refinements.Decision first, Window window, int index) {
    Refinements.Decision decision = first;
    while (decision instanceof Refinements.Question question) {
      window.place =
          switch (question.place()) {
            case BEFORE -> index;
            case AFTER -> index + 1;
            case END -> window.tokens.count - 1;
          };
      boolean isMoot = question.place() == Refinements.Place.END && index > 0;
      decision = isMoot || question.predicate().test(window) ? question.yes() : question.no();
    }
    return ((Refinements.Refined) decision).type();
  }

  private final class Window implements TokenWindow {
    private final Source source;
    private final Tokens tokens;

    /** The index of the token after the place. */
    private int place;

    Window(Source source, Tokens tokens) {
      this.source = source;
      this.tokens = tokens;
    }

    /** The index of a token, or -1 before the first. */
    private int index(int distance) {
      long index = (long) place + (distance > 0 ? distance - 1 : distance);
      return (int) Math.max(-1, Math.min(index, tokens.count - 1));
    }

    @Override
    public Lexicon lexicon() {
      return lexicon;
    }

    @Override
    public int type(int distance) {
      int index = index(distance);
      return index < 0 ? TokenType.NONE : plainTypes[tokens.types[index]];
    }

    @Override
    public String text(int distance) {
      return source.tokenText(start(distance), end(distance));
    }

    @Override
    public boolean hasText(int distance, String text, boolean ignoreCase) {
      if (source.hasTokenTexts()) {
        return ignoreCase ? text.equalsIgnoreCase(text(distance)) : text.equals(text(distance));
      }
      int start = start(distance);
      return end(distance) - start == text.length()
          && source.text().regionMatches(ignoreCase, start, text, 0, text.length());
    }

    @Override
    public int start(int distance) {
      int index = index(distance);
      return index < 0 ? 0 : tokens.starts[index];
    }

    @Override
    public int end(int distance) {
      int index = index(distance);
      return index < 0 ? 0 : tokens.ends[index];
    }

    @Override
    public Source source() {
      return source;
    }

    @Override
    public IntList skippedBefore(int distance) {
      int index = index(distance);
      int from = index <= 0 ? 0 : tokens.ends[index - 1];
      return tokens.skipped.subList(firstSkippedFrom(from), firstSkippedFrom(start(distance)));
    }

    /** Where the triple of the first skipped token from an offset on begins in their list. */
    private int firstSkippedFrom(int offset) {
      int low = 0;
      int high = tokens.skipped.size() / 3;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (tokens.skipped.getInt(3 * middle + 1) < offset) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return 3 * low;
    }
  }
}
