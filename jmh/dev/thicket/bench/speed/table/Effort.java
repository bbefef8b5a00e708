package dev.thicket.bench.speed.table;

/**
 * How long a run takes. The figures of a smoke run mean nothing: it shows that the harness works.
 */
enum Effort {
  SMOKE(1, 1, 1, 10, 0.05),
  QUICK(6, 5, 3, 100, 1),
  FULL(10, 11, 5, 300, 4);

  final int warmUps;
  final int rounds;

  /** The rounds of work that takes seconds, such as a new process. */
  final int slowRounds;

  /** Shorter work is repeated until its turn has lasted this long. */
  final int turnMillis;

  /** What the size of a sample is multiplied by. */
  final double scale;

  Effort(int warmUps, int rounds, int slowRounds, int turnMillis, double scale) {
    this.warmUps = warmUps;
    this.rounds = rounds;
    this.slowRounds = slowRounds;
    this.turnMillis = turnMillis;
    this.scale = scale;
  }
}
