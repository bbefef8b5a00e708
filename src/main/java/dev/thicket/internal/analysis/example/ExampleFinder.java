package dev.thicket.internal.analysis.example;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs a lexer backwards: finds a short text with given tokens, and lexes it to be sure. Where it
 * finds none, it writes the tokens' names.
 */
public final class ExampleFinder {
  private final CompiledGrammar subject;
  private final Lexicon lexicon;

  /** By type: texts of its rules, those first that are such a token when they stand alone. */
  private final List<List<String>> samples = new ArrayList<>();

  /**
   * What may stand before a token: nothing, skipped text, or text that a {@code more} rule joins to
   * it.
   */
  private final Set<String> separators = new LinkedHashSet<>(List.of(" ", ""));

  /** What a look-ahead may need after a token, before the next one is chosen. */
  private final Set<String> followers = new LinkedHashSet<>(List.of(""));

  ExampleFinder(CompiledGrammar subject) {
    this.subject = subject;
    lexicon = subject.lexicon();
    lexicon.types().forEach(type -> samples.add(new ArrayList<>()));
    PatternSamples ofPatterns = new PatternSamples(lexicon.subpatterns());
    for (TokenRule rule : lexicon.rules()) {
      List<String> texts = ofPatterns.of(rule.pattern());
      (rule.skipped() || rule.type() < 0 ? separators : samples.get(rule.type())).addAll(texts);
      followers.addAll(ofPatterns.followers(rule.pattern()));
    }
    for (int type = 0; type < samples.size(); type++) {
      IntList alone = IntList.of(type);
      samples.get(type).removeIf(String::isEmpty);
      samples.get(type).sort(Comparator.comparing(text -> !beginsWith(text, alone)));
    }
  }

  /**
   * A sentence, with the end of input last, as text if it can be. The lexer may end a last line
   * that the sentence leaves open, which does no harm if the grammar takes that too.
   */
  public Example sentence(IntList types) {
    Optional<Example> text = text(types);
    Layout layout = lexicon.layout();
    if (text.isEmpty() && layout != null) {
      IntList ended = new IntArrayList(types);
      ended.add(types.size() - 1, layout.newline());
      text = text(ended).filter(example -> subject.errorIn(example).isEmpty());
    }
    return text.orElseGet(() -> Example.named(lexicon, types));
  }

  /** A text whose tokens begin with these types, if one is found. */
  public Optional<Example> text(IntList types) {
    if (!types.intStream().allMatch(this::hasText)) {
      return Optional.empty();
    }
    IntList wholes = new IntArrayList();
    for (int i = 0; i < types.size(); i += width(wholes.getInt(wholes.size() - 1))) {
      wholes.add(lexicon.wholeType(types.getInt(i)));
    }
    String spaced =
        wholes
            .intStream()
            .mapToObj(samples::get)
            .flatMap(texts -> texts.stream().limit(1))
            .collect(Collectors.joining(" "));
    return (beginsWith(spaced, types) ? Optional.of(spaced) : oneByOne(wholes, types))
        .map(text -> new Example(text, true, subject.lexer().tokenize(text)));
  }

  /** Whether the lexer can make a token of a type at all. */
  public boolean hasText(int type) {
    Layout layout = lexicon.layout();
    return !samples.get(type).isEmpty()
        || type == Lexicon.END
        || lexicon.types().get(type).standsFor() >= 0
        || (layout != null
            && (type == layout.newline() || type == layout.indent() || type == layout.dedent()));
  }

  /** Takes for each token the first separator and sample that leave those before it as they are. */
  private Optional<String> oneByOne(IntList wholes, IntList types) {
    Layout layout = lexicon.layout();
    Optional<String> text = Optional.of("");
    boolean endsLine = false;
    int depth = 0;
    int count = 0;
    for (int type : wholes) {
      count += width(type);
      if (!samples.get(type).isEmpty()) {
        List<String> gaps =
            endsLine ? List.of("\n" + "  ".repeat(Math.max(0, depth))) : gaps(count);
        IntList wanted = types.subList(0, Math.min(count, types.size()));
        text = text.flatMap(before -> extend(before, gaps, type, wanted));
        endsLine = false;
      } else if (layout != null) {
        endsLine |= type == layout.newline();
        depth += type == layout.indent() ? 1 : type == layout.dedent() ? -1 : 0;
      }
    }
    return text.flatMap(
        all ->
            followers.stream()
                .map(all::concat)
                .filter(whole -> beginsWith(whole, types))
                .findFirst());
  }

  private List<String> gaps(int count) {
    return separators.stream().filter(gap -> count > 1 || !gap.equals(" ")).toList();
  }

  private Optional<String> extend(String before, List<String> gaps, int type, IntList wanted) {
    return gaps.stream()
        .flatMap(gap -> samples.get(type).stream().map(sample -> before + gap + sample))
        .filter(text -> followers.stream().anyMatch(after -> beginsWith(text + after, wanted)))
        .findFirst();
  }

  private int width(int type) {
    return lexicon.spelling(type).size();
  }

  private boolean beginsWith(String text, IntList types) {
    Tokens tokens = subject.lexer().tokenize(text);
    return tokens.types[tokens.count - 1] == Lexicon.END
        && IntArrayList.wrap(tokens.types, Math.min(tokens.count, types.size())).equals(types);
  }
}
