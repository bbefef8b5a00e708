package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.grammar.model.Match;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenWindow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the caller puts in the place of embedded code, by its text. Immutable. */
public final class CodeBindings {
  public static final CodeBindings NONE = new CodeBindings(Map.of(), Map.of(), false);

  static final Pattern TRUE = new Pattern.Sequence(List.of());
  static final Pattern FALSE = new Pattern.Choice(List.of());

  /** Whether predicates that are not bound are true, and actions that are not bound are skipped. */
  final boolean assumes;

  /** By {@link #key}. */
  private final Map<String, Pattern> bound;

  private final Map<String, Predicate<TokenWindow>> parserTests;

  private CodeBindings(
      Map<String, Pattern> bound,
      Map<String, Predicate<TokenWindow>> parserTests,
      boolean assumes) {
    this.parserTests = parserTests;
    this.bound = bound;
    this.assumes = assumes;
  }

  public CodeBindings assuming(boolean assume) {
    return new CodeBindings(bound, parserTests, assume);
  }

  public CodeBindings withConstant(String code, boolean value) {
    return with(key(code, true), value ? TRUE : FALSE);
  }

  public CodeBindings withTest(String code, Predicate<Match> test) {
    return with(key(code, true), new Pattern.Guard(test));
  }

  public CodeBindings withAction(String code, Consumer<Match> action) {
    return with(key(code, false), new Pattern.Action(action));
  }

  public CodeBindings withParserTest(String code, Predicate<TokenWindow> test) {
    Map<String, Predicate<TokenWindow>> more = new HashMap<>(parserTests);
    more.put(key(code, true), test);
    return new CodeBindings(bound, more, assumes);
  }

  @Nullable Predicate<TokenWindow> parserTest(Element.Code code) {
    return parserTests.get(key(code.text().text(), true));
  }

  @Nullable Pattern of(Element.Code code) {
    return bound.get(key(code.text().text(), code.isPredicate()));
  }

  private CodeBindings with(String key, Pattern meaning) {
    Map<String, Pattern> more = new HashMap<>(bound);
    more.put(key, meaning);
    return new CodeBindings(more, parserTests, assumes);
  }

  /** The code in its braces, without white space. */
  public static String key(String code, boolean isPredicate) {
    return "{" + code.replaceAll("\\s+", "") + (isPredicate ? "}?" : "}");
  }
}
