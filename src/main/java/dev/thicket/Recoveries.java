package dev.thicket;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Bisection;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.compile.ErrorReporter;
import dev.thicket.internal.compile.FixReports;
import dev.thicket.internal.compile.RecoveredText;
import dev.thicket.internal.editing.recovery.Fix;
import dev.thicket.internal.editing.recovery.RepairStep;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.tree.FlatTree;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs recovery for {@link Grammar#recover} and {@link Document}, and exports its results. */
final class Recoveries {
  private Recoveries() {}

  static Recovery recover(Grammar grammar, Input input, int maxErrors) {
    if (maxErrors < 1) {
      throw new IllegalArgumentException("the cap on errors must be 1 or more, not " + maxErrors);
    } else if (input.isTagged) {
      throw TaggedInput.refusal("recover");
    }
    refuseLattice(grammar, input, "recovery");
    FlatTree clean = new PlainInput(grammar.compiled(), input).treeIfSentence();
    if (clean != null) {
      return new Recovery(Tree.root(clean), List.of());
    }
    RecoveredText text = read(grammar, input, maxErrors);
    return new Recovery(Tree.root(text.tree()), faults(grammar, text));
  }

  static void refuseLattice(Grammar grammar, Input input, String job) {
    Compilation compiled = grammar.compiled();
    if (input.tokens == null && compiled.lexer().isExhaustive()) {
      throw new GrammarException(List.of(new Diagnostic(compiled.refusalOfLattice(job))));
    }
  }

  static RecoveredText read(Grammar grammar, Input input, int maxErrors) {
    Tokens supplied = input.tokens == null ? null : grammar.tokens(input);
    ErrorReporter errors = grammar.compiled().errors();
    RepairedInput repaired =
        repaired(
            grammar,
            input.source,
            () -> errors.recoverer().repair(input.text(), supplied, maxErrors));
    Source source = input.source.withTokenTexts(repaired.leaves().texts);
    return RecoveredText.of(repaired, parser(grammar, source));
  }

  /** As {@link #read}, for the text that an edit has made of an old one. */
  static RecoveredText readAgain(Grammar grammar, RecoveredText old, Replacement edit, Source now) {
    ErrorReporter errors = grammar.compiled().errors();
    RepairedInput repaired =
        repaired(grammar, now, () -> errors.recoverer().repairAgain(old.input(), now.text(), edit));
    Source source = now.withTokenTexts(repaired.leaves().texts);
    return LimitGuard.parsing(
        () -> old.edited(errors, edit, source, repaired, parser(grammar, source)));
  }

  private static RepairedInput repaired(
      Grammar grammar, Source source, Supplier<@Nullable RepairedInput> job) {
    Optional<RepairedInput> repaired =
        LimitGuard.parsing(
            source,
            null,
            () -> {
              grammar.compiled().checkLength(source.text().length());
              return Optional.ofNullable(job.get());
            });
    if (repaired.isEmpty()) {
      // The grammar has no sentence, so this throws.
      grammar.parse(Input.of(source.name(), source.text()));
    }
    return repaired.orElseThrow();
  }

  private static Function<Tokens, FlatTree> parser(Grammar grammar, Source source) {
    return sentence -> new LexedInput(grammar.compiled(), source, sentence).tryTree();
  }

  /** The errors of a text. */
  static List<Recovery.Fault> faults(Grammar grammar, RecoveredText text) {
    Source source = text.tree().source();
    FixReports reports = new FixReports(grammar.compiled().errors(), source, text.input().leaves());
    List<Recovery.Fault> faults = new ArrayList<>();
    for (Fix fix : text.input().fixes()) {
      Fix.Culprit culprit = fix.culprit();
      ErrorReporter.Report report = LimitGuard.parsing(source, null, () -> reports.next(culprit));
      Lexicon lexicon = grammar.lexicon();
      faults.add(
          new Recovery.Fault(
              new Diagnostic(report.problem()),
              TokenViews.at(lexicon, source, culprit.tokens(), report.token()),
              TokenViews.names(lexicon, report.expected()),
              edited(lexicon, source, fix, RepairStep.Action.DELETE),
              edited(lexicon, source, fix, RepairStep.Action.INSERT)));
    }
    return List.copyOf(faults);
  }

  /** As {@link Document#tokens(int, int)}. */
  static List<Token> tokens(Lexicon lexicon, RecoveredText text, int start, int end) {
    Source source = text.tree().source();
    Tokens leaves = text.input().leaves();
    List<Token> tokens = new ArrayList<>();
    int leaf = Math.max(0, Bisection.lastUpTo(leaves.count, i -> leaves.starts[i], start));
    BitSet pieces = lexicon.pieces();
    // The range may begin within a split token.
    while (leaf > 0 && pieces.get(leaves.types[leaf]) && pieces.get(leaves.types[leaf - 1])) {
      leaf--;
    }
    while (leaf < leaves.count && leaves.starts[leaf] < end) {
      if (leaves.types[leaf] != Lexicon.INVALID) {
        tokens.add(TokenViews.at(lexicon, source, leaves, leaf));
      }
      leaf += lexicon.spelling(lexicon.wholeType(leaves.types[leaf])).size();
    }
    IntList skipped = leaves.skipped;
    int first = Bisection.lastUpTo(skipped.size() / 3, i -> skipped.getInt(3 * i + 1), start);
    for (int i = 3 * Math.max(0, first);
        i < skipped.size() && skipped.getInt(i + 1) < end;
        i += 3) {
      tokens.add(
          TokenViews.of(
              lexicon, source, skipped.getInt(i), skipped.getInt(i + 1), skipped.getInt(i + 2)));
    }
    for (Fix fix : text.input().fixes()) {
      tokens.addAll(edited(lexicon, source, fix, RepairStep.Action.DELETE));
    }
    tokens.removeIf(token -> Math.max(token.start(), start) >= Math.min(token.end(), end));
    tokens.sort(Comparator.comparingInt(Token::start));
    return List.copyOf(tokens);
  }

  /** The tokens that a fix has deleted, or those that it has inserted. */
  private static List<Token> edited(
      Lexicon lexicon, Source source, Fix fix, RepairStep.Action action) {
    List<Token> tokens = new ArrayList<>();
    for (RepairStep step : fix.edits()) {
      if (step.action() == action) {
        tokens.add(TokenViews.of(lexicon, source, step.type(), step.start(), step.end()));
      }
    }
    return List.copyOf(tokens);
  }
}
