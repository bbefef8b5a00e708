package dev.thicket.bench.speed.table;

import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * Times several sides of a comparison. They take turns, so that a drift in the machine's speed
 * touches all alike, and each gets the median of its turns.
 */
final class Turns {
  /** Takes every result, so that the compiler cannot drop the work. */
  static volatile Object sink;

  /** The warm-up of short work lasts at least this many turns for each pass that is asked for. */
  private static final int WARM_UP_TURNS = 2;

  private final Effort effort;
  private final List<Side> sides = new ArrayList<>();

  /** One of the things compared. */
  static final class Side {
    private final double megabytes;
    private final Callable<Double> pass;
    private final boolean warms;
    private final List<Double> turns = new ArrayList<>();

    private Side(double megabytes, Callable<Double> pass, boolean warms) {
      this.megabytes = megabytes;
      this.pass = pass;
      this.warms = warms;
    }

    double seconds() {
      return turns.stream().sorted().toList().get(turns.size() / 2);
    }

    double speed() {
      return megabytes / seconds();
    }

    /** The mean seconds of as many passes as fill a time, and of one at least. */
    private double turn(long millis) throws Exception {
      long end = System.nanoTime() + millis * 1_000_000;
      double seconds = 0;
      int passes = 0;
      do {
        seconds += pass.call();
        passes++;
      } while (System.nanoTime() < end);
      return seconds / passes;
    }
  }

  Turns(Effort effort) {
    this.effort = effort;
  }

  /** Adds a side that does some work on each text of a corpus. */
  Side add(Corpus corpus, Function<Input, ?> work) {
    return add(corpus.megabytes(), () -> pass(corpus, work));
  }

  Side add(double megabytes, Callable<?> work) {
    return add(new Side(megabytes, () -> seconds(work), true));
  }

  private Side add(Side side) {
    sides.add(side);
    return side;
  }

  /** Adds a side that returns its own seconds, and gets no warm-up. */
  Side addSelfTimed(double megabytes, Callable<Double> pass) {
    return add(new Side(megabytes, pass, false));
  }

  /** Warms the sides up, and times them. */
  void run() throws Exception {
    for (int round = 0; round < effort.warmUps; round++) {
      for (Side side : sides) {
        if (side.warms) {
          side.turn((long) WARM_UP_TURNS * effort.turnMillis);
        }
      }
    }
    time(effort.rounds);
  }

  /** Times work that takes seconds: in fewer rounds, and with no warm-up. */
  void runSlow() throws Exception {
    time(effort.slowRounds);
  }

  private void time(int rounds) throws Exception {
    for (int round = 0; round < rounds; round++) {
      for (Side side : sides) {
        side.turns.add(side.turn(effort.turnMillis));
      }
      Collections.reverse(sides);
    }
  }

  /** Does some work on each text, and returns their number. */
  static int pass(Corpus corpus, Function<Input, ?> work) {
    for (Input input : corpus.inputs()) {
      sink = work.apply(input);
    }
    return corpus.inputs().size();
  }

  static double seconds(Callable<?> work) throws Exception {
    long began = System.nanoTime();
    sink = work.call();
    double seconds = (System.nanoTime() - began) / 1e9;
    sink = null;
    return seconds;
  }
}
