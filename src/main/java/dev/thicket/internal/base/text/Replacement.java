package dev.thicket.internal.base.text;

/**
 * Where a text was edited: its {@code char}s from {@code start} up to {@code oldEnd} became those
 * from there up to {@code newEnd}.
 */
public record Replacement(int start, int oldEnd, int newEnd) {
  /** How far the text after it has moved. */
  public int shift() {
    return newEnd - oldEnd;
  }

  /** Whether an old offset can be taken to have become a new one. At an insertion, two can. */
  public boolean mayMove(int old, int now) {
    return (old <= start && now == old) || (old >= oldEnd && now == old + shift());
  }
}
