package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.compile.ErrorReporter.Report;
import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.Brackets.Open;
import dev.thicket.internal.editing.errors.ErrorExplainer.Refusal;
import dev.thicket.internal.editing.recovery.Fix;
import dev.thicket.internal.editing.recovery.Fix.Culprit;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** Describes the errors of one repaired input, in their order. */
public final class FixReports {
  /** Finding an author's message takes a pass over the input, so only so many errors get one. */
  private static final int AUTHORED_ERRORS = 100;

  private final ErrorReporter reporter;
  private final Brackets brackets;
  private final Source source;
  private final Tokens leaves;
  private int count;

  /** The brackets that are open after the first {@link #passed} leaves. */
  private @Nullable Open open;

  private int passed;

  public FixReports(ErrorReporter reporter, Source source, Tokens leaves) {
    this.reporter = reporter;
    this.source = source;
    this.leaves = leaves;
    brackets = reporter.explainer().brackets();
  }

  /** The report of the next error. Its token is one of the culprit's. */
  public Report next(Culprit culprit) {
    passTo(culprit.firstLeaf());
    Tokens tokens = culprit.tokens();
    int index = culprit.index();
    Open around = brackets.after(open, tokens.types, tokens.starts, 0, index);
    IntList expected = reporter.recoverer().expected(culprit.parser());
    Refusal refusal = new Refusal(index, expected, culprit::parser, around, culprit.mode());
    boolean mayBeAuthored = count++ < AUTHORED_ERRORS;
    if (culprit.blame() == Fix.Blame.REFUSED) {
      return reporter.describe(source, tokens, refusal, mayBeAuthored ? () -> read(culprit) : null);
    }
    IntList offered = reporter.explainer().plainExpected(tokens, refusal);
    return new Report(byIndentation(culprit, around), index, offered);
  }

  private Problem byIndentation(Culprit culprit, @Nullable Open around) {
    Tokens tokens = culprit.tokens();
    int start = tokens.starts[culprit.index()];
    if (culprit.blame() == Fix.Blame.SURPLUS_BRACKET || around == null) {
      Span span = new Span(source, start, tokens.ends[culprit.index()]);
      String bracket = reporter.explainer().nameOf(tokens.types[culprit.index()]);
      return new Problem(
          true, span, "unexpected " + bracket + ", which by the indentation closes nothing");
    }
    int end = leaves.ends[culprit.firstLeaf() - 1];
    return new Problem(
        true,
        new Span(source, end, end),
        "unexpected end of line; unclosed "
            + reporter.explainer().nameOf(around.type())
            + " at "
            + source.line(around.start())
            + ":"
            + source.column(around.start()));
  }

  /** Goes backwards, so that only the brackets that stay open cost more than a sum. */
  private void passTo(int leaf) {
    IntArrayList opened = new IntArrayList();
    int[] nesting = reporter.recoverer().nesting();
    int[] types = leaves.types;
    int depth = 0;
    for (int i = leaf - 1; i >= passed; i--) {
      depth += nesting[types[i]];
      if (depth > 0) {
        opened.push(i);
        depth = 0;
      }
    }
    for (; depth < 0 && open != null; depth++) {
      open = open.outer();
    }
    while (!opened.isEmpty()) {
      int opener = opened.popInt();
      open = brackets.after(open, types, leaves.starts, opener, opener + 1);
    }
    passed = leaf;
  }

  /** The types that the parser had read when it met an error. */
  private IntList read(Culprit culprit) {
    IntArrayList read = new IntArrayList(leaves.types, 0, culprit.firstLeaf());
    read.addElements(read.size(), culprit.tokens().types, 0, culprit.index());
    read.removeIf(type -> type == Lexicon.INVALID);
    return read;
  }
}
