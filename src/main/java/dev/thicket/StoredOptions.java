package dev.thicket;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Source;
import java.io.InvalidObjectException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Options as the name/value pairs of {@link SerialForm}. A value is a string, or else a callback.
 * An option at its default has no pair, so a new option troubles an older release only if it is
 * used. Stored grammars hold these names and values, so none may ever be changed or removed.
 */
final class StoredOptions {
  private record Setting(
      String name,
      Function<Options.Values, @Nullable Object> get,
      BiFunction<Options, String, Options> set) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("start", v -> v.start, Options::start),
          new Setting("engine", v -> v.engine, (o, s) -> o.engine(Engine.valueOf(s))),
          new Setting("tables", v -> v.tables, (o, s) -> o.tables(Tables.valueOf(s))),
          new Setting("lookahead", v -> v.lookahead, (o, s) -> o.lookahead(Integer.parseInt(s))),
          new Setting("memoLimit", v -> v.memoLimit, (o, s) -> o.memoLimit(Long.parseLong(s))),
          new Setting(
              "rejectAmbiguity", v -> v.rejectAmbiguity, (o, s) -> o.rejectAmbiguity(isTrue(s))),
          new Setting("messages", v -> join(v.messages), (o, s) -> o.messages(split(s))),
          new Setting(
              "assumePredicates", v -> v.assumePredicates, (o, s) -> o.assumePredicates(isTrue(s))),
          new Setting("ignoreCase", v -> v.ignoreCase, (o, s) -> o.ignoreCase(isTrue(s))),
          new Setting("lexing", v -> v.lexing, (o, s) -> o.lexing(Lexing.valueOf(s))),
          new Setting("keep", v -> String.join(",", v.keep), (o, s) -> o.keep(s.split(",", -1))));

  private static final String LIMIT = "limit.";
  private static final String ON_TOKEN = "onToken";

  /** Comes before the key of a parser predicate that is bound to a callback. */
  static final String PARSER = "parser";

  private StoredOptions() {}

  /** A binding's name is its {@linkplain Binding#key key}. */
  static SortedMap<String, Object> toPairs(Options options) {
    SortedMap<String, Object> pairs = new TreeMap<>();
    for (Setting setting : SETTINGS) {
      Object value = setting.get.apply(options.values);
      if (!Objects.equals(value, setting.get.apply(Options.defaults().values))) {
        pairs.put(setting.name, String.valueOf(value));
      }
    }
    options
        .values
        .limits
        .changed()
        .forEach((quota, bound) -> pairs.put(LIMIT + quota.name(), bound.toString()));
    options.values.bindings.forEach(
        (key, binding) ->
            pairs.put(
                binding instanceof Binding.ParserTest ? PARSER + key : key,
                binding instanceof Binding.Constant
                    ? binding.meaning().toString()
                    : binding.meaning()));
    if (options.values.onToken != null) {
      pairs.put(ON_TOKEN, options.values.onToken);
    }
    return pairs;
  }

  static Options fromPairs(Map<String, Object> pairs) throws InvalidObjectException {
    Options options = Options.defaults();
    for (Map.Entry<String, Object> pair : pairs.entrySet()) {
      try {
        options = with(options, pair.getKey(), pair.getValue());
      } catch (IllegalArgumentException | ClassCastException unknown) {
        throw SerialForm.tooNew("the option " + pair.getKey() + " = " + pair.getValue(), unknown);
      }
    }
    return options;
  }

  @SuppressWarnings("unchecked") // A stream does not keep a callback's type argument.
  private static Options with(Options options, String name, Object value) {
    if (name.startsWith("{") && name.endsWith("}?")) {
      String code = name.substring(1, name.length() - 2);
      return value instanceof String constant
          ? options.predicate(code, isTrue(constant))
          : options.predicate(code, (Predicate<LexerContext>) value);
    } else if (name.startsWith("{") && name.endsWith("}")) {
      return options.action(name.substring(1, name.length() - 1), (Consumer<LexerContext>) value);
    } else if (name.startsWith(PARSER + "{") && name.endsWith("}?")) {
      return options.parserPredicate(
          name.substring(PARSER.length() + 1, name.length() - 2), (Predicate<ParserContext>) value);
    } else if (name.equals(ON_TOKEN)) {
      return options.onToken((Consumer<LexerContext>) value);
    } else if (name.startsWith(LIMIT)) {
      return options.limit(
          Limit.valueOf(name.substring(LIMIT.length())), Long.parseLong((String) value));
    }
    for (Setting setting : SETTINGS) {
      if (setting.name.equals(name)) {
        return setting.set.apply(options, (String) value);
      }
    }
    throw new IllegalArgumentException("there is no option '" + name + "'");
  }

  /** A file's name on the first line, and then its text. */
  private static String join(Source file) {
    return Escapes.forTerminal(file.name()) + "\n" + file.text();
  }

  private static Input split(String file) {
    String name = file.lines().findFirst().orElse("");
    return Input.of(name, file.substring(Math.min(file.length(), name.length() + 1)));
  }

  private static boolean isTrue(String value) {
    if (!value.equals("true") && !value.equals("false")) {
      throw new IllegalArgumentException("neither true nor false: " + value);
    }
    return value.equals("true");
  }
}
