package example.shapes;

import static java.lang.Math.*;

import java.util.*;
import java.util.function.Function;
import module java.base;

/** Uses most of the syntax of Java 25. It is only ever parsed. */
@SuppressWarnings({"unused", "unchecked",})
public sealed interface Shapes<T extends Comparable<? super T> & Cloneable> permits Shapes.Circle {
  record Circle(double radius, int... marks) implements Shapes<String> {
    Circle {
      assert radius >= 0 : "negative";
    }
  }

  enum Corner { ROUND("r") { @Override public String toString() { return "o"; } }, SHARP("s"), ;
    Corner(String code) {}
  }

  @interface Tagged { String[] value() default {}; int rank() default 1 << 2; }

  non-sealed class Box<K, V> extends AbstractMap<K, List<List<V>>> {
    private static final long MASK = 0xFFFF_FFFFL, BITS = 0b1010 >>> 1;
    transient double[] sides[] = {{1., .5e-3, 0x1.8p1}, {}};
    char quote = '\'', letter = '\u0041', octal = '\177';

    static { int record = 1, var = record >> 1, yield = var; yield >>= 1; }

    <S> Box(S seed) throws IllegalStateException {
      if (seed == null) throw new IllegalStateException();
      super();
    }

    int size(@Tagged Box<K, V> this) { return 0; }

    String describe(Object shape) {
      return switch (shape) {
        case null, default -> "nothing";
        case Circle(double r, _) when r > 1 -> """
            a "large" \
            circle""";
        case int[] _, Corner _ -> { yield "other"; }
      };
    }

    synchronized void run(final List<? extends Number> numbers) {
      outer:
      for (int i = 0, j = 9; i < j; i++, j--)
        for (var number : numbers)
          if (number instanceof Integer n && n > 0) continue outer;
          else if (i % 2 == 0) break;
          else do i += ~j; while (!(i > j));
      switch (numbers.size()) { case 1, 2: case 3: break; default: }
      try (var in = open(); this.out) {
        Function<Integer, int[]> make = int[]::new;
        Runnable task = (Runnable & Cloneable) () -> Box.this.<String>hold(Map.Entry[].class);
        Object box = new Box<>("x") {}.new Lid()[0].side = (int) -MASK > 0 ? a -> a : (b, _) -> b;
      } catch (IllegalStateException | Error _) {
      } finally {
        synchronized (this) { new int[2][].clone(); }
      }
    }
  }
}
