package dev.thicket.internal.result.records;

import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.tree.FlatTree;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The built-in conversions, which read the text of a node. */
public final class TextConversions {
  private TextConversions() {}

  /** The conversions by type. A primitive type has that of its {@link #boxed} type. */
  public static Map<Class<?>, Conversion> all() {
    Map<Class<?>, Conversion> all = new HashMap<>();
    all.put(String.class, FlatTree::text);
    all.put(Byte.class, number("byte", Byte::valueOf));
    all.put(Short.class, number("short", Short::valueOf));
    all.put(Integer.class, number("int", Integer::valueOf));
    all.put(Long.class, number("long", Long::valueOf));
    all.put(Float.class, number("float", text -> finite(Float.valueOf(text), text)));
    all.put(Double.class, doubles());
    all.put(BigInteger.class, number("BigInteger", BigInteger::new));
    all.put(BigDecimal.class, number("BigDecimal", BigDecimal::new));
    all.put(Character.class, (tree, node) -> toChar(tree.text(node)));
    all.put(Boolean.class, (tree, node) -> toBoolean(tree.text(node)));
    return all;
  }

  public static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static boolean isBoolean(@Nullable String text) {
    return "true".equalsIgnoreCase(text) || "false".equalsIgnoreCase(text);
  }

  private static boolean toBoolean(String text) {
    if (!isBoolean(text)) {
      throw new IllegalArgumentException("expected true or false");
    }
    return Boolean.parseBoolean(text);
  }

  private static char toChar(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("expected one character");
    }
    return text.charAt(0);
  }

  private static Conversion number(String type, Function<String, Number> parser) {
    return (tree, node) -> {
      try {
        return parser.apply(tree.text(node));
      } catch (NumberFormatException invalid) {
        throw new NumberFormatException("this is not a number that the type " + type + " can hold");
      }
    };
  }

  private static Conversion doubles() {
    Conversion general = number("double", text -> finite(Double.valueOf(text), text));
    return (tree, node) -> {
      double value =
          tree.source().hasTokenTexts()
              ? Double.NaN
              : Decimals.toDouble(tree.source().text(), tree.start(node), tree.end(node));
      return Double.isNaN(value) ? (double) general.apply(tree, node) : value;
    };
  }

  /** Refuses a number that is too large, for which Java's parsers give infinity. */
  private static Number finite(Number value, String text) {
    if (Double.isInfinite(value.doubleValue()) && !text.endsWith("Infinity")) {
      throw new NumberFormatException();
    }
    return value;
  }
}
