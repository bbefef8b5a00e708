package dev.thicket.internal.base.util;

import java.util.Locale;

/**
 * What can be limited, and its default. The exported {@code Limit} has the same names, and
 * documents each.
 */
public enum Quota {
  GRAMMAR_SIZE(4_000_000),
  NESTING(200),
  LEXER_STATES(100_000),
  ALTERNATIVE_STATES(50_000),
  RULE_COPIES(20_000),
  TABLE_WORK(100_000_000),
  INPUT_SIZE(1_000_000_000),
  PARSE_WORK(500_000_000),
  PARSE_MEMORY(Runtime.getRuntime().maxMemory() / 2);

  final long usual;

  Quota(long usual) {
    this.usual = usual;
  }

  /** Its name on the command line. */
  public String flag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Ends a message about passing this limit, by saying how to raise it. */
  public String hint() {
    return " (see Options.limit with Limit." + name() + ", or --max " + flag() + "=N)";
  }
}
