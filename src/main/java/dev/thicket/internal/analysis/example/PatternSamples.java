package dev.thicket.internal.analysis.example;

import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.reader.regex.Patterns;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few short texts that a pattern may match, the shortest first. It ignores guards, anchors and
 * look-ahead.
 */
final class PatternSamples {
  private static final int COUNT = 8;
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_CALL_DEPTH = 8;

  /** Tried before other characters, since they look like what people write. */
  private static final String FAMILIAR = "x1 \nabc";

  private final List<Pattern> subpatterns;
  private final Map<Integer, List<String>> ofSubpattern = new HashMap<>();
  private int callDepth;

  /** Which of its samples each group captures, and by group, that text. */
  private int capturedSample;

  private final Map<Integer, List<String>> captured = new HashMap<>();

  PatternSamples(List<Pattern> subpatterns) {
    this.subpatterns = subpatterns;
  }

  List<String> of(Pattern pattern) {
    List<String> texts = List.of("");
    if (pattern instanceof Pattern.Chars chars) {
      texts =
          members(chars.ranges()).distinct().limit(COUNT).mapToObj(Character::toString).toList();
    } else if (pattern instanceof Pattern.Sequence sequence) {
      for (Pattern part : sequence.parts()) {
        texts = join(texts, of(part));
      }
    } else if (pattern instanceof Pattern.Choice choice) {
      List<String> all = new ArrayList<>();
      for (Pattern branch : choice.branches()) {
        all.addAll(of(branch));
      }
      texts = shortest(all.stream());
    } else if (pattern instanceof Pattern.Repeat repeat) {
      texts = repeated(of(repeat.body()), repeat.min(), repeat.max());
    } else if (pattern instanceof Pattern.Call call) {
      texts = called(call.subpattern());
    } else if (pattern instanceof Pattern.CaptureScope scope) {
      texts = scoped(scope.body());
    } else if (pattern instanceof Pattern.Capture capture) {
      texts = of(capture.body()).stream().skip(capturedSample).limit(1).toList();
      captured.put(capture.group(), texts);
    } else if (pattern instanceof Pattern.BackReference reference) {
      texts = captured.getOrDefault(reference.group(), List.of());
    }
    return texts;
  }

  /** Texts that the look-aheads at the end of a pattern ask to come after it. */
  List<String> followers(Pattern pattern) {
    if (pattern instanceof Pattern.LookAhead lookAhead) {
      return lookAhead.negated() ? List.of() : of(lookAhead.body());
    }
    List<Pattern> parts = Patterns.partsOf(pattern);
    int first = pattern instanceof Pattern.Sequence ? Math.max(0, parts.size() - 1) : 0;
    List<String> texts = new ArrayList<>();
    for (Pattern part : parts.subList(first, parts.size())) {
      texts.addAll(followers(part));
    }
    return texts;
  }

  /** A group has one text at a time, so that its back-references agree with it. */
  private List<String> scoped(Pattern body) {
    List<String> texts = new ArrayList<>();
    for (capturedSample = 0; capturedSample < COUNT / 2; capturedSample++) {
      captured.clear();
      texts.addAll(of(body));
    }
    return shortest(texts.stream());
  }

  private static IntStream members(IntList ranges) {
    IntStream firsts = IntStream.range(0, ranges.size() / 2).map(i -> ranges.getInt(2 * i));
    return Stream.of(FAMILIAR.chars(), IntStream.rangeClosed('!', '~'), firsts)
        .flatMapToInt(characters -> characters)
        .filter(character -> ranges.intStream().filter(at -> at <= character).count() % 2 == 1);
  }

  /** Some longer ones too, since an earlier rule may win all of the shortest. */
  private static List<String> repeated(List<String> body, int min, int max) {
    List<String> texts = List.of("");
    for (int count = 0; count < Math.min(min, MAX_LENGTH + 1); count++) {
      texts = join(texts, body);
    }
    List<String> longer = max == min ? List.of() : join(texts, body);
    return shortest(
        Stream.concat(texts.stream().limit(longer.isEmpty() ? COUNT : COUNT / 2), longer.stream()));
  }

  /** A call within its own subpattern has no text, which leaves those of the other branches. */
  private List<String> called(int subpattern) {
    if (callDepth < MAX_CALL_DEPTH && ofSubpattern.putIfAbsent(subpattern, List.of()) == null) {
      callDepth++;
      ofSubpattern.put(subpattern, of(subpatterns.get(subpattern)));
      callDepth--;
    }
    return ofSubpattern.getOrDefault(subpattern, List.of());
  }

  private static List<String> join(List<String> heads, List<String> tails) {
    return shortest(heads.stream().flatMap(head -> tails.stream().map(head::concat)));
  }

  private static List<String> shortest(Stream<String> texts) {
    return texts
        .filter(text -> text.length() <= MAX_LENGTH)
        .distinct()
        .sorted(
            Comparator.comparingInt(String::length).thenComparingInt(PatternSamples::strangeness))
        .limit(COUNT)
        .toList();
  }

  private static int strangeness(String text) {
    return text.chars().map(c -> FAMILIAR.indexOf(c) < 0 ? COUNT : FAMILIAR.indexOf(c)).sum();
  }
}
