package dev.thicket.bench.speed.editing;

import dev.thicket.Cursor;
import dev.thicket.Input;
import dev.thicket.Recovery;
import dev.thicket.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Recovers from slips of one character that make real files invalid: {@code bin/bench slips
 * [LANGUAGE [COUNT [SEED]]]}. It prints each slip that gets several errors or loses a function, and
 * then the shares of the others.
 *
 * <p>A quarter each of the slips delete or insert a quote, a bracket, or a blank of an indentation.
 * The rest delete, insert or replace any character. A function is kept if the new tree has one in
 * its place with an equal subtree. Only one that holds or touches the slip is excused.
 */
public final class SlipsBenchmark {
  private static final int FILES = 200;
  private static final String QUOTES = "\"'`";
  private static final String BRACKETS = "()[]{}";
  private static final String KEYS = QUOTES + BRACKETS + " \n\\/*#@.,:;=<>+-!&|?_abefx019";

  private enum Kind {
    QUOTE,
    BRACKET,
    INDENTATION,
    ANY
  }

  private record Slip(Input file, int start, int end, String typed) {
    String text() {
      return file.text().substring(0, start) + typed + file.text().substring(end);
    }

    @Override
    public String toString() {
      String text = file.text();
      String shown =
          text.substring(text.lastIndexOf('\n', start - 1) + 1, start)
              + "«"
              + text.substring(start, end)
              + "→"
              + typed
              + "»"
              + text.substring(end).lines().findFirst().orElse("");
      return file.name()
          + ":"
          + (1 + text.substring(0, start).chars().filter(c -> c == '\n').count())
          + " "
          + shown.replace("\n", "⏎");
    }
  }

  private SlipsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000;
    long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
    for (EditedLanguage language :
        EditedLanguage.named(arguments.length > 0 ? arguments[0] : "all")) {
      measure(language, count, new Random(seed));
    }
  }

  private static void measure(EditedLanguage language, int count, Random random)
      throws IOException {
    List<Input> files =
        language.sample(
            FILES,
            2_000,
            random,
            file ->
                file.text().length() < 60_000
                    && language.functions(language.grammar().parse(file)).size() >= 5);
    int single = 0;
    int keeping = 0;
    int near = 0;
    for (int i = 0; i < count; i++) {
      Slip slip;
      do {
        slip = slip(files.get(random.nextInt(files.size())), Kind.values()[i % 4], random);
      } while (language.grammar().recognizes(slip.text()));
      Recovery recovery = language.grammar().recover(slip.text());
      int lost = lostFunctions(language, slip, recovery.tree());
      int errors = recovery.errors().size();
      long line =
          1 + slip.file.text().substring(0, slip.start).chars().filter(c -> c == '\n').count();
      single += errors == 1 ? 1 : 0;
      keeping += lost == 0 ? 1 : 0;
      near += Math.abs(recovery.errors().get(0).diagnostic().line() - line) <= 3 ? 1 : 0;
      if (errors > 1 || lost > 0) {
        System.out.println(errors + " errors, " + lost + " functions lost: " + slip);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: of %d slips, %.1f%% give one error, %.1f%% keep every other function,"
            + " %.1f%% are first reported within three lines%n",
        language,
        count,
        100.0 * single / count,
        100.0 * keeping / count,
        100.0 * near / count);
  }

  private static Slip slip(Input file, Kind kind, Random random) {
    String text = file.text();
    int anywhere = random.nextInt(text.length());
    boolean deletes = random.nextBoolean();
    return switch (kind) {
      case QUOTE, BRACKET -> {
        String marks = kind == Kind.QUOTE ? QUOTES : BRACKETS;
        int[] places =
            IntStream.range(0, text.length())
                .filter(at -> marks.indexOf(text.charAt(at)) >= 0)
                .toArray();
        int at = places.length == 0 ? anywhere : places[random.nextInt(places.length)];
        yield deletes
            ? new Slip(file, at, at + 1, "")
            : new Slip(file, anywhere, anywhere, pick(marks, random));
      }
      case INDENTATION -> {
        int at = text.lastIndexOf('\n', anywhere) + 1;
        boolean isIndented = at < text.length() && " \t".indexOf(text.charAt(at)) >= 0;
        // Where indentation means nothing, only a slip of another kind makes the text invalid.
        yield random.nextInt(8) == 0
            ? slip(file, Kind.ANY, random)
            : deletes && isIndented ? new Slip(file, at, at + 1, "") : new Slip(file, at, at, " ");
      }
      case ANY ->
          switch (random.nextInt(3)) {
            case 0 -> new Slip(file, anywhere, anywhere + 1, "");
            case 1 -> new Slip(file, anywhere, anywhere, pick(KEYS, random));
            default -> new Slip(file, anywhere, anywhere + 1, pick(KEYS, random));
          };
    };
  }

  private static String pick(String characters, Random random) {
    return String.valueOf(characters.charAt(random.nextInt(characters.length())));
  }

  private static int lostFunctions(EditedLanguage language, Slip slip, Tree recovered) {
    Map<Integer, List<Tree>> nodes = new HashMap<>();
    List<Tree> functions = language.functions(language.grammar().parse(slip.file));
    int shift = slip.typed.length() - (slip.end - slip.start);
    for (Tree function : functions) {
      if (function.end() < slip.start || function.start() > slip.end) {
        nodes.put(function.start() + (function.start() > slip.end ? shift : 0), new ArrayList<>());
      }
    }
    for (Cursor cursor = recovered.cursor(); cursor.next(); ) {
      List<Tree> here = nodes.get(cursor.start());
      if (here != null) {
        here.add(cursor.tree());
      }
    }
    int lost = 0;
    for (Tree function : functions) {
      if (function.end() < slip.start || function.start() > slip.end) {
        List<Tree> found = nodes.get(function.start() + (function.start() > slip.end ? shift : 0));
        lost += found.stream().anyMatch(node -> isSame(function, node)) ? 0 : 1;
      }
    }
    return lost;
  }

  /** The field of the function itself is left out, as it is the parent's matter. */
  private static boolean isSame(Tree function, Tree node) {
    return node.name().equals(function.name())
        && node.children().toString().equals(function.children().toString());
  }
}
