package dev.thicket.bench.speed.table;

import dev.thicket.bench.support.Corpus;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.reader.notation.ThicketReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;

/** The Java lexer beside the least that a table-driven lexer can do. */
final class LexerRows {
  /** The loop's table has a row for each state, and fits the first-level cache. */
  private static final int STATES = 32;

  private static final int COLUMNS = 128;

  private LexerRows() {}

  static List<Row> rows(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Source source =
        new Source("java", Files.readString(Corpus.root().resolve("grammars/java.thicket")));
    Problems problems = new Problems();
    Lexer lexer = Lexer.compile(ThicketReader.read(source, problems).lexicon(), problems);
    int[] table =
        new Random(1).ints(STATES * COLUMNS, 0, STATES).map(state -> state * COLUMNS).toArray();
    Turns turns = new Turns(settings.effort());
    Turns.Side ours = turns.add(corpus, input -> lexer.tokenize(input.text()));
    Turns.Side loop = turns.add(corpus, input -> walk(table, input.text()));
    turns.run();
    return List.of(
        Row.speeds(Group.LEXER.title, "one dependent table step per character", ours, loop)
            .atLeast(0.7));
  }

  private static int walk(int[] table, String text) {
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      state = table[state + (text.charAt(i) & (COLUMNS - 1))];
    }
    return state;
  }
}
