package dev.thicket;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to compile a grammar. Each method returns a changed copy.
 *
 * <pre>{@code
 * Grammar.compile(path, Options.defaults().start("expr").engine(Engine.RELATIONAL));
 * }</pre>
 */
public final class Options {
  private static final Options DEFAULTS = new Options(new Values());

  /** The settings, which are changed only before an {@code Options} takes them. */
  static final class Values {
    @Nullable String start;
    Engine engine = Engine.AUTO;
    long memoLimit = 64L << 20;
    boolean rejectAmbiguity;

    private Values copy() {
      Values copy = new Values();
      copy.start = start;
      copy.engine = engine;
      copy.memoLimit = memoLimit;
      copy.rejectAmbiguity = rejectAmbiguity;
      return copy;
    }
  }

  final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** The options that {@code Grammar.compile} uses when it is given none. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Starts at this rule, which may be any. By default, the grammar's first start rule. */
  public Options start(String rule) {
    return with(next -> next.start = Objects.requireNonNull(rule, "rule"));
  }

  /** Forces an engine. By default, {@link Engine#AUTO}. */
  public Options engine(Engine engine) {
    return with(next -> next.engine = Objects.requireNonNull(engine, "engine"));
  }

  /**
   * Bounds the relational engine's memo to about this many bytes; 0 turns it off. By default, 64
   * MiB. It changes speed only.
   */
  public Options memoLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the memo limit is negative: " + bytes);
    }
    return with(next -> next.memoLimit = bytes);
  }

  /**
   * Makes {@code parse} throw an {@link AmbiguityException} for an input with several trees. By
   * default it returns the preferred one.
   */
  public Options rejectAmbiguity(boolean reject) {
    return with(next -> next.rejectAmbiguity = reject);
  }

  private Options with(Consumer<Values> change) {
    Values next = values.copy();
    change.accept(next);
    return new Options(next);
  }
}
