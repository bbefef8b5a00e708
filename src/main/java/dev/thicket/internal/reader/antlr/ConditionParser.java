package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.reader.ReadFailure;
import dev.thicket.internal.reader.TextCursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Understands the predicates that need no binding: comparisons joined by {@code !}, {@code &&},
 * {@code ||} and parentheses. A subclass reads the comparisons.
 *
 * @param <C> what the resulting test looks at
 */
abstract class ConditionParser<C> {
  /** Code that nests deeper is not understood. */
  private static final int MAX_DEPTH = 100;

  /** A predicate that does not depend on the input. */
  record Constant<C>(boolean value) implements Predicate<C> {
    @Override
    public boolean test(C context) {
      return value;
    }

    @Override
    public Predicate<C> negate() {
      return new Constant<>(!value);
    }
  }

  final AntlrCursor in;
  private int depth;

  ConditionParser(String code) {
    in = new AntlrCursor(new Source("", code));
  }

  /** The meaning of the whole code, or null if any of it is not understood. */
  final @Nullable Predicate<C> parse() {
    try {
      Predicate<C> test = any();
      return in.atEnd() ? test : null;
    } catch (ReadFailure notUnderstood) {
      return null;
    }
  }

  /** Reads a comparison, or throws {@link ReadFailure}. */
  abstract Predicate<C> comparison();

  private Predicate<C> any() {
    return joined("||", true, () -> joined("&&", false, this::unary));
  }

  /** Operands with an operator between them. The first that has the deciding value decides. */
  private Predicate<C> joined(String operator, boolean deciding, Supplier<Predicate<C>> operand) {
    List<Predicate<C>> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (in.take(operator));
    operands.removeIf(new Constant<C>(!deciding)::equals);
    if (operands.contains(new Constant<C>(deciding))) {
      return new Constant<>(deciding);
    } else if (operands.size() < 2) {
      return operands.isEmpty() ? new Constant<>(!deciding) : operands.get(0);
    }
    return context -> {
      for (Predicate<C> test : operands) {
        if (test.test(context) == deciding) {
          return deciding;
        }
      }
      return !deciding;
    };
  }

  private Predicate<C> unary() {
    if (++depth > MAX_DEPTH) {
      throw in.expected("less nesting");
    }
    Predicate<C> test;
    if (in.take("!")) {
      test = unary().negate();
    } else if (in.take("(")) {
      test = any();
      in.expect(")");
    } else {
      Optional<Boolean> value = truthValue();
      test = value.isPresent() ? new Constant<>(value.get()) : comparison();
    }
    depth--;
    return test;
  }

  final Optional<Boolean> truthValue() {
    return takeAny("true", "True")
        ? Optional.of(true)
        : takeAny("false", "False") ? Optional.of(false) : Optional.empty();
  }

  /** Reads {@code ==} or {@code !=}, and tells whether it is the first. */
  final boolean equality() {
    if (in.take("===") || in.take("==")) {
      return true;
    } else if (in.take("!==") || in.take("!=")) {
      return false;
    }
    throw in.expected("a comparison");
  }

  /** Reads the input stream and a dot, as any of ANTLR's targets spells it, if it comes next. */
  final boolean takeStream() {
    if (takeAny("this", "self")) {
      in.expect(".");
    }
    if (!takeMember("_input", "getTokenStream", "getInputStream", "TokenStream", "InputStream")) {
      return false;
    }
    if (!in.take("->")) {
      in.expect(".");
    }
    return true;
  }

  /** Reads one of some names, with or without an empty list of arguments. */
  final boolean takeMember(String... names) {
    boolean seen = takeAny(names);
    if (seen && in.take("(")) {
      in.expect(")");
    }
    return seen;
  }

  final boolean takeAny(String... names) {
    return Arrays.stream(names).anyMatch(in::takeKeyword);
  }

  /** The argument of {@code LA} or {@code LT}, with its parentheses. */
  final int distance() {
    in.expect("(");
    int distance = number();
    in.expect(")");
    if (distance == 0) {
      throw in.expected("another distance");
    }
    return distance;
  }

  final int number() {
    int sign = in.take("-") ? -1 : 1;
    String digits = in.name("a number").text();
    if (!digits.matches("0|[1-9][0-9]{0,8}")) {
      throw in.expected("a number");
    }
    return sign * Integer.parseInt(digits);
  }

  /** The value of a string or character literal, with only the simple escapes. */
  final String string() {
    if (!in.sees("'") && !in.sees("\"")) {
      throw in.expected("a string");
    }
    TextCursor text = new TextCursor(new Source("", in.string().text()));
    StringBuilder value = new StringBuilder();
    while (!text.atEnd()) {
      int c = text.next();
      int escape = c == '\\' ? "nrtf'\"\\".indexOf(text.next()) : 0;
      if (escape < 0) {
        throw in.expected("a simple escape");
      }
      value.appendCodePoint(c == '\\' ? "\n\r\t\f'\"\\".charAt(escape) : c);
    }
    return value.toString();
  }
}
