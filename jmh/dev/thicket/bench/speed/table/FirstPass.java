package dev.thicket.bench.speed.table;

import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Prints the seconds of this JVM's first pass over Java sources in memory: {@code bin/bench
 * first-pass javac|recognize|tree [SOURCES]}. Compiling the grammar and setting javac up come
 * before it; whatever either builds lazily is part of it.
 */
public final class FirstPass {
  private static final List<String> SIDES = List.of("javac", "recognize", "tree");

  private FirstPass() {}

  public static void main(String[] arguments) throws Exception {
    String usage = "first-pass " + String.join("|", SIDES) + " [SOURCES]";
    Settings settings = Settings.parse(arguments, Settings.FLAGS, usage);
    List<String> words = settings.words();
    Settings.require(!words.isEmpty() && SIDES.contains(words.get(0)), usage);
    Corpus corpus = settings.withWords(words.subList(1, words.size())).java();
    Function<Input, Object> work = work(words.get(0));
    System.out.println(Turns.seconds(() -> Turns.pass(corpus, work)));
  }

  private static Function<Input, Object> work(String side) {
    if (side.equals("javac")) {
      Javac javac = new Javac();
      return input -> javac.parse(input.text());
    }
    return Work.valueOf(side.toUpperCase(Locale.ROOT)).by(Work.relationalJava());
  }
}
