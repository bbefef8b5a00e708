package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.ErrorSites.Site;
import dev.thicket.internal.analysis.messages.ExampleLines.Unusable;
import dev.thicket.internal.analysis.messages.MessageFile.Entry;
import dev.thicket.internal.analysis.messages.MessageFile.Line;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The messages that a grammar's author wrote, indexed so that an error can find its own. It costs
 * nothing while inputs are well formed, and is safe to share between threads.
 */
public final class Messages {
  /** By example. */
  private final List<String> texts;

  private final Lazy<List<Set<Site>>> sitesOfExamples;
  private final Lazy<ErrorSites> sites;

  private Messages(List<String> texts, List<ErrorExample> examples, CompiledGrammar subject) {
    this.texts = texts;
    sites = new Lazy<>(() -> new ErrorSites(subject));
    sitesOfExamples = new Lazy<>(() -> examples.stream().map(sites.get()::of).toList());
  }

  /** Reports a malformed file as errors, and an example that is no syntax error as a warning. */
  public static Messages read(Source file, CompiledGrammar subject, Problems problems) {
    List<ErrorExample> examples = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    List<Entry> entries = MessageFile.read(file, problems).entries();
    for (Entry entry : problems.hasErrors() ? List.<Entry>of() : entries) {
      String text = entry.message().value();
      for (Line line : text.isEmpty() ? List.<Line>of() : entry.examples()) {
        try {
          examples.add(ErrorExample.in(ExampleLines.read(line, subject), subject));
          texts.add(text);
        } catch (Unusable e) {
          problems.warning(line.span(), e.reason);
        }
      }
    }
    return new Messages(texts, examples, subject);
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /**
   * The message of the example with the greatest share of sites in common with an error, and of
   * those the first. Text that is no token has none.
   */
  public Optional<String> about(ErrorExample error) {
    if (error.found() == Lexicon.INVALID) {
      return Optional.empty();
    }
    Set<Site> here = sites.get().of(error);
    Optional<String> best = Optional.empty();
    double bestShare = 0;
    for (int i = 0; i < texts.size(); i++) {
      Set<Site> there = sitesOfExamples.get().get(i);
      long common = there.stream().filter(here::contains).count();
      double share = common / (double) Math.max(1, here.size() + there.size() - common);
      if (share > bestShare) {
        bestShare = share;
        best = Optional.of(texts.get(i));
      }
    }
    return best;
  }
}
