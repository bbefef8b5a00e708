package dev.thicket.internal.result.search;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.schema.FixedTokens;
import dev.thicket.internal.result.search.CodeWithHoles.Element;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A checked pattern. It is immutable; a {@link NodeMatcher} runs it on one tree. */
public final class CodePattern {
  /** Matching recurses once for each hole. */
  private static final int MAX_HOLES = 200;

  private final GrammarParts grammar;
  private final CodeWithHoles code;
  private final EarleyRecognizer recognizer;
  private final ListNodes lists;
  private final @Nullable HoleLimit[] limits;

  /** The first element with each name. */
  private final Map<String, Integer> names = new LinkedHashMap<>();

  private boolean repeatsAName;

  /** Reads a pattern. It means nothing if a problem was reported. */
  public CodePattern(String text, GrammarParts grammar, Problems problems) {
    this.grammar = grammar;
    Source source = new Source("pattern", text);
    code = new CodeWithHoles(source, grammar);
    recognizer = new EarleyRecognizer(grammar.schema().model());
    lists = new ListNodes(grammar.schema());
    limits = new HoleLimit[code.elements().size()];
    for (Hole hole : code.embedded()) {
      problems.error(
          hole.span(),
          "the hole %s is inside a token or a comment, where no node can be; for a real $, write %s"
              .formatted(hole.text(), Hole.ESCAPE));
    }
    for (int i = 0; i < limits.length; i++) {
      Hole hole = code.elements().get(i).hole();
      if (hole != null) {
        addHole(i, hole, problems);
      }
    }
    Span whole = new Span(source, 0, text.length());
    if (code.elements().stream().allMatch(Element::isRun) && !problems.hasErrors()) {
      problems.error(whole, "a pattern needs a token, or a hole for one node");
    } else if (code.holes().size() > MAX_HOLES) {
      problems.error(whole, "a pattern has at most " + MAX_HOLES + " holes");
    }
    if (!problems.hasErrors()) {
      new PatternCheck(this).report(recognizer, problems);
    }
  }

  private void addHole(int element, Hole hole, Problems problems) {
    Integer first = hole.name() == null ? null : names.putIfAbsent(hole.name(), element);
    repeatsAName |= first != null;
    if (first != null && code.elements().get(first).isRun() != hole.isRun()) {
      problems.error(hole.span(), hole.name() + " is one node in one place and a run in another");
    }
    String limit = hole.limit();
    if (limit == null) {
      return;
    } else if (hole.isRun()) {
      problems.error(hole.span(), "only a hole for one node can be limited, and not a run");
    } else if (grammar.schema().kinds().called(limit).isEmpty()) {
      problems.error(hole.span(), grammar.schema().unknown(limit));
    } else {
      limits[element] = HoleLimit.of(limit, grammar.schema());
    }
  }

  public GrammarParts grammar() {
    return grammar;
  }

  public CodeWithHoles code() {
    return code;
  }

  /** The names of the holes, in order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names.keySet());
  }

  /** The index of the first element with one of the {@link #names}. */
  public int elementOf(String name) {
    return Objects.requireNonNull(names.get(name));
  }

  /** The message for a name that is not one of the {@link #names}. */
  public String unknown(String name) {
    return "the pattern has no hole '" + name + "'" + Suggestions.didYouMean(name, names.keySet());
  }

  /**
   * False if a text lacks one of the pattern's tokens, which is far quicker to see than to parse.
   */
  public boolean mayOccurIn(String text) {
    FixedTokens fixed = grammar.schema().kinds().tokens();
    for (Element element : code.elements()) {
      boolean isNeeded =
          element.hole() == null && !element.isComma() && !fixed.ignoresCase(element.type());
      if (isNeeded && !text.contains(element.text())) {
        return false;
      }
    }
    return true;
  }

  @Nullable HoleLimit limitOf(int element) {
    return limits[element];
  }

  boolean repeatsAName() {
    return repeatsAName;
  }

  EarleyRecognizer recognizer() {
    return recognizer;
  }

  ListNodes lists() {
    return lists;
  }
}
