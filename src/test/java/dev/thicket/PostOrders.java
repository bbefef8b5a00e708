package dev.thicket;

import java.util.List;
import java.util.stream.Stream;

/**
 * The free semiring: the post-order string of every tree, with repeats. Its product does not
 * commute and its sum is not idempotent, so it shows any factor that is moved, lost or doubled.
 */
final class PostOrders implements Semiring<List<String>> {
  @Override
  public List<String> zero() {
    return List.of();
  }

  @Override
  public List<String> one() {
    return List.of("");
  }

  @Override
  public List<String> plus(List<String> a, List<String> b) {
    return Stream.concat(a.stream(), b.stream()).sorted().toList();
  }

  @Override
  public List<String> times(List<String> a, List<String> b) {
    return a.stream().flatMap(first -> b.stream().map(first::concat)).sorted().toList();
  }

  @Override
  public List<String> token(Token token) {
    return List.of(token.text() + " ");
  }

  @Override
  public List<String> alternative(Alternative alternative) {
    return List.of(alternative.rule() + alternative.index() + " ");
  }
}
