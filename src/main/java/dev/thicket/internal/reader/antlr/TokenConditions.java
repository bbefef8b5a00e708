package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenWindow;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Understands parser predicates that compare the type or text of a token with a constant, such as
 * {@code _input.LA(1) != LEFT} and {@code _input.LT(2).getText().equals("to")}, or that name a
 * boolean argument of their rule.
 */
final class TokenConditions extends ConditionParser<TokenWindow> {
  /** The type or the text of a token. */
  private record Property(int distance, boolean isText) {}

  private final AntlrVocabulary vocabulary;
  private final Map<String, Boolean> arguments;

  TokenConditions(String code, AntlrVocabulary vocabulary, Map<String, Boolean> arguments) {
    super(code);
    this.vocabulary = vocabulary;
    this.arguments = arguments;
  }

  @Override
  Predicate<TokenWindow> comparison() {
    if (in.take("$")) {
      return argument();
    } else if (in.sees("\"")) {
      return constantTextFirst();
    }
    Property property = property();
    if (property == null) {
      int type = type();
      return typeTest(equality(), required(property(), false), type);
    }
    return property.isText()
        ? textTest(property.distance())
        : typeTest(equality(), property, type());
  }

  private Predicate<TokenWindow> argument() {
    Boolean value = arguments.get(in.name("an argument").text());
    if (value == null) {
      throw in.expected("a known argument");
    } else if (!in.sees("==") && !in.sees("!=")) {
      return new Constant<>(value);
    }
    boolean isEqual = equality();
    return new Constant<>(
        value.equals(truthValue().orElseThrow(() -> in.expected("true or false"))) == isEqual);
  }

  private @Nullable Property property() {
    int distance = 1;
    if (takeStream()) {
      if (takeAny("LA", "La")) {
        return new Property(distance(), false);
      } else if (!takeAny("LT", "Lt")) {
        throw in.expected("LA or LT");
      }
      distance = distance();
    } else if (!takeMember("getCurrentToken", "CurrentToken")) {
      return null;
    }
    if (!in.take("->")) {
      in.expect(".");
    }
    boolean isText = takeMember("getText", "text", "Text");
    if (!isText && !takeMember("getType", "type", "Type")) {
      throw in.expected("a type or a text");
    }
    return new Property(distance, isText);
  }

  private Property required(@Nullable Property property, boolean isText) {
    if (property == null || property.isText() != isText) {
      throw in.expected("a token");
    }
    return property;
  }

  /** A token's name, perhaps after that of a class, or the -1 of {@code EOF}. */
  private int type() {
    if (in.take("-1")) {
      return Lexicon.END;
    }
    String name = in.name("a token").text();
    if ((name.endsWith("Parser") || name.endsWith("Lexer") || name.equals("Token"))
        && (in.take(".") || in.take("::"))) {
      name = in.name("a token").text();
    }
    return vocabulary.find(name).orElseThrow(() -> in.expected("a token"));
  }

  private static Predicate<TokenWindow> typeTest(boolean isEqual, Property property, int type) {
    int distance = property.distance();
    return window -> (window.type(distance) == type) == isEqual;
  }

  /** What follows a token's text: a comparison with a string, perhaps after a change of case. */
  private Predicate<TokenWindow> textTest(int distance) {
    if (!in.take(".")) {
      boolean isEqual = equality();
      Predicate<TokenWindow> test = hasText(distance, string(), false);
      return isEqual ? test : test.negate();
    }
    boolean isLowered = takeMember("toLowerCase");
    boolean isRaised = !isLowered && takeMember("toUpperCase");
    if (isLowered || isRaised) {
      in.expect(".");
    }
    boolean ignoreCase = equalsMethod();
    String text = string();
    in.expect(")");
    String changed =
        isLowered ? text.toLowerCase(Locale.ROOT) : isRaised ? text.toUpperCase(Locale.ROOT) : text;
    return ignoreCase || changed.equals(text)
        ? hasText(distance, text, ignoreCase || isLowered || isRaised)
        : new Constant<>(false);
  }

  /** {@code "to".equals(_input.LT(1).getText())}. */
  private Predicate<TokenWindow> constantTextFirst() {
    String text = string();
    in.expect(".");
    boolean ignoreCase = equalsMethod();
    Property property = required(property(), true);
    in.expect(")");
    return hasText(property.distance(), text, ignoreCase);
  }

  /** Reads a method that compares strings, up to its argument. Tells whether it ignores case. */
  private boolean equalsMethod() {
    boolean ignoreCase = takeAny("equalsIgnoreCase");
    if (!ignoreCase && !takeAny("equals", "Equals")) {
      throw in.expected("equals");
    }
    in.expect("(");
    return ignoreCase;
  }

  private static Predicate<TokenWindow> hasText(int distance, String text, boolean ignoreCase) {
    return window -> window.hasText(distance, text, ignoreCase);
  }
}
