package dev.thicket.internal.result.records;

import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.tree.FlatTree;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in conversions, which read the text of a node. */
public final class TextConversions {
  /** A decimal of this many digits is below 2^53, so a double holds it exactly. */
  private static final int EXACT_DIGITS = 15;

  private TextConversions() {}

  /** The conversions by type. A primitive type has that of its {@link #boxed} type. */
  public static Map<Class<?>, Conversion> all() {
    Map<Class<?>, Conversion> all = new HashMap<>();
    all.put(String.class, FlatTree::text);
    all.put(Byte.class, (tree, node) -> Byte.valueOf(tree.text(node)));
    all.put(Short.class, (tree, node) -> Short.valueOf(tree.text(node)));
    all.put(Integer.class, (tree, node) -> Integer.valueOf(tree.text(node)));
    all.put(Long.class, (tree, node) -> Long.valueOf(tree.text(node)));
    all.put(Float.class, (tree, node) -> Float.valueOf(tree.text(node)));
    all.put(
        Double.class,
        (tree, node) ->
            tree.source().hasTokenTexts()
                ? Double.parseDouble(tree.text(node))
                : toDouble(tree.source().text(), tree.start(node), tree.end(node)));
    all.put(BigInteger.class, (tree, node) -> new BigInteger(tree.text(node)));
    all.put(BigDecimal.class, (tree, node) -> new BigDecimal(tree.text(node)));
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

  /**
   * As {@link Double#parseDouble}. A short decimal takes Clinger's fast path: its digits and its
   * power of ten are both exact doubles, so one division rounds correctly.
   */
  static double toDouble(String text, int start, int end) {
    boolean isNegative = start < end && text.charAt(start) == '-';
    long digits = 0;
    int count = 0;
    long scale = 0; // Zero until the decimal point, and then a power of ten.
    for (int at = isNegative ? start + 1 : start; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        count = 0;
        break;
      }
    }
    if (count == 0) {
      return Double.parseDouble(text.substring(start, end));
    }
    double magnitude = scale > 1 ? (double) digits / scale : (double) digits;
    return isNegative ? -magnitude : magnitude;
  }
}
