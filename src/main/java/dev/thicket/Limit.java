package dev.thicket;

/**
 * A bound that keeps a hostile or careless grammar or input from taking the process down. The
 * defaults are well above real use, and {@link Options#limit} changes them. A compile that passes
 * one throws a {@link GrammarException}, and a parse a {@link LimitException}.
 */
public enum Limit {
  /** The characters in each file of a grammar. By default 4,000,000. */
  GRAMMAR_SIZE,
  /**
   * How deep brackets nest in a grammar or a pattern. By default 200. Inputs may nest to any depth.
   */
  NESTING,
  /** The states of the lexer, which also scales the work of building it. By default 100,000. */
  LEXER_STATES,
  /** The states of one alternative's automaton, which also scales its steps. By default 50,000. */
  ALTERNATIVE_STATES,
  /** The copies of rules that attributes and precedence need. By default 20,000. */
  RULE_COPIES,
  /**
   * The steps of building LR tables that were asked for, or of finding their error states. By
   * default 100,000,000.
   */
  TABLE_WORK,
  /** The characters in an input. By default 1,000,000,000. */
  INPUT_SIZE,
  /**
   * The steps of parsing an input, or of counting its trees, beyond 1,000 for each token; and those
   * of lexing tokens that are not regular, beyond 1,000 for each character. By default 500,000,000,
   * which is some seconds.
   */
  PARSE_WORK,
  /**
   * The estimated bytes of an input's tree or forest. By default half of the JVM's largest heap.
   */
  PARSE_MEMORY
}
