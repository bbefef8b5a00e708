package dev.thicket.internal.result.search;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A hole as it is written in a pattern or a template: {@code $X}, {@code $$$X}, {@code ${X}} or
 * {@code ${X:rule}}.
 *
 * @param name null if it begins with an underscore or is left out, so that nothing is captured
 * @param isRun whether it stands for any number of siblings, and not for one node
 * @param limit the rule, label or token type after the colon
 */
public record Hole(Span span, @Nullable String name, boolean isRun, @Nullable String limit) {
  /** Stands for a real dollar sign. */
  public static final String ESCAPE = "\\$";

  private static final String NAME = "[A-Z_][A-Z0-9_]*+";

  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?<!\\\\)(?:(?<run>\\${3})|\\$)"
              + ("(?:(?<bare>" + NAME + ")(?!\\p{L})")
              + ("|\\{(?<braced>" + NAME + ")(?::(?<limit>[^}]*))?\\}")
              + "|(?<=\\${3}))");

  /** The holes of a text, in order. */
  static List<Hole> allIn(Source source) {
    List<Hole> holes = new ArrayList<>();
    for (Matcher found = SYNTAX.matcher(source.text()); found.find(); ) {
      String name = found.group(found.group("bare") == null ? "braced" : "bare");
      String limit = found.group("limit");
      holes.add(
          new Hole(
              new Span(source, found.start(), found.end()),
              name == null || name.startsWith("_") ? null : name,
              found.group("run") != null,
              limit == null ? null : limit.strip()));
    }
    return holes;
  }

  /** The hole as it is written. */
  public String text() {
    return span.source().text().substring(span.start(), span.end());
  }
}
