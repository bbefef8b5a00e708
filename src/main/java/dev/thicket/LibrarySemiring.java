package dev.thicket;

/** A semiring that this library made, and that knows its own quickest way to a forest's value. */
abstract class LibrarySemiring<T> implements Semiring<T> {
  abstract T valueOf(Forest forest);
}
