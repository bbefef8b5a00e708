package dev.thicket.internal.grammar.expand;

/** Numbers things anew, from 0, in the order they are met. It is also the queue of a search. */
final class Renumbering {
  /** One more than each thing's new number; 0 until it is met. */
  private final int[] numbers;

  private final int[] originals;
  private int size;

  Renumbering(int things) {
    numbers = new int[things];
    originals = new int[things];
  }

  int number(int original) {
    if (numbers[original] == 0) {
      originals[size++] = original;
      numbers[original] = size;
    }
    return numbers[original] - 1;
  }

  boolean hasMet(int original) {
    return numbers[original] != 0;
  }

  int original(int number) {
    return originals[number];
  }

  int size() {
    return size;
  }
}
