package dev.thicket.bench.speed.table;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thicket.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** JSON that is mostly long strings, in several scripts, beside Jackson. */
final class StringRows {
  private static final int CHARACTERS = 2_000_000;
  private static final int SHORTEST_STRING = 100;
  private static final int LONGEST_STRING = 1_000;
  private static final int LONGEST_WORD = 9;

  /** A range of code points, of which words are made. */
  private record Script(String name, int first, int last) {}

  private static final List<Script> SCRIPTS =
      List.of(
          new Script("ASCII", 'a', 'z'),
          new Script("Cyrillic", 0x430, 0x44F),
          new Script("Chinese", 0x4E00, 0x9FA5),
          new Script("emoji", 0x1F600, 0x1F64F));

  private StringRows() {}

  /** One grammar and one mapper meet all scripts, as they would in a server. */
  static List<Row> rows(Settings settings) throws Exception {
    Grammar json = Grammar.bundled("json");
    ObjectMapper jackson = new ObjectMapper();
    Turns turns = new Turns(settings.effort());
    List<Turns.Side> sides = new ArrayList<>();
    for (Script script : SCRIPTS) {
      String text = messages(script);
      sides.add(turns.add(text.length() / 1e6, () -> json.parse(text)));
      sides.add(turns.add(text.length() / 1e6, () -> jackson.readTree(text)));
    }
    turns.run();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < SCRIPTS.size(); i++) {
      String work = Group.STRINGS.title + ", " + SCRIPTS.get(i).name() + ": " + Work.TREE;
      rows.add(
          Row.speeds(work, "Jackson's `readTree`", sides.get(2 * i), sides.get(2 * i + 1))
              .atLeast(1.3));
    }
    return rows;
  }

  /** An array of objects, each with a number and a string of words. */
  private static String messages(Script script) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("[");
    for (int id = 0; text.length() < CHARACTERS; id++) {
      text.append(id == 0 ? "" : ",\n").append("{\"id\": ").append(id).append(", \"text\": \"");
      int end = text.length() + random.nextInt(SHORTEST_STRING, LONGEST_STRING);
      while (text.length() < end) {
        random
            .ints(1 + random.nextInt(LONGEST_WORD), script.first(), script.last() + 1)
            .forEach(text::appendCodePoint);
        text.append(' ');
      }
      text.append("\"}");
    }
    return text.append(']').toString();
  }
}
