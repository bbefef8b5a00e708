package dev.thicket.oracle;

import static java.util.stream.Collectors.joining;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.expand.Expander;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.reader.notation.ThicketReader;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Models of grammar texts, and inputs for those whose tokens are literals. */
public final class Models {
  private Models() {}

  public static Model of(String grammar) {
    Problems problems = new Problems();
    Definition definition = ThicketReader.read(new Source("g", grammar), problems);
    if (problems.hasErrors()) {
      throw new AssertionError(problems.sorted().get(0).render());
    }
    return Expander.expand(definition, definition.starts().getInt(0), problems);
  }

  /** So many random sentences, each followed by a mutation of it. */
  public static List<String> inputs(Model model, int count) {
    List<TokenType> types = model.lexicon().types();
    IntList literals =
        IntArrayList.toList(
            IntStream.range(0, types.size()).filter(type -> types.get(type).literal() != null));
    Sentences sentences = new Sentences(model, count);
    List<String> inputs = new ArrayList<>();
    for (int i = 0; i < count && !literals.isEmpty(); i++) {
      IntList sentence = sentences.next(12);
      for (IntList input : List.of(sentence, sentences.mutate(sentence, literals))) {
        inputs.add(input.intStream().mapToObj(t -> types.get(t).literal()).collect(joining()));
      }
    }
    return inputs;
  }
}
