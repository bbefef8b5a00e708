package dev.thicket;

import static java.util.stream.Collectors.joining;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.reader.notation.Spelling;
import java.util.Arrays;

/**
 * An alternative of a rule, the body of a token, or a part of either, for a {@link GrammarBuilder}.
 * Terms are immutable, and each method shows the notation that it stands for.
 *
 * <pre>{@code
 * // name=ID '(' args=expr* %sep ',' ')' #call
 * sequence(
 *         ref("ID").field("name"),
 *         literal("("),
 *         ref("expr").zeroOrMore(literal(",")).field("args"),
 *         literal(")"))
 *     .label("call")
 * }</pre>
 *
 * <p>An argument that the notation has no way to write, such as a name with a space, is an {@link
 * IllegalArgumentException} at once. Every other mistake is reported by {@link
 * GrammarBuilder#build}.
 */
public final class Term {
  /** The outermost construct of a term, from the one that binds tightest. */
  enum Form {
    PRIMARY,
    DEMANDING,
    EXCEPT,
    REPETITION,
    FIELD,
    SEQUENCE,
    /** A whole alternative, with a label, a weight or caps. */
    ALTERNATIVE,
    CHOICE,
    /** A token's body, with commands that change the mode. */
    COMMANDING
  }

  private final String text;
  private final Form form;

  private Term(String text, Form form) {
    this.text = text;
    this.form = form;
  }

  /** A rule, token or fragment: {@code expr}, {@code NUMBER}. */
  public static Term ref(String name) {
    return new Term(name(name), Form.PRIMARY);
  }

  /**
   * A rule that LR tables must predict where it begins, as recursive descent does: {@code @expr}.
   */
  public static Term descend(String rule) {
    return new Term("@" + name(rule), Form.PRIMARY);
  }

  /** Exactly this text: {@code 'if'}. */
  public static Term literal(String text) {
    return new Term(Spelling.literal(text, false), Form.PRIMARY);
  }

  /** This text in any case: {@code 'select'i}. */
  public static Term literalIgnoringCase(String text) {
    return new Term(Spelling.literal(text, true), Form.PRIMARY);
  }

  /** A regular expression, in which a slash needs no escape: {@code /[0-9]+/}. */
  public static Term pattern(String regex) {
    return new Term(Spelling.pattern(regex, false), Form.PRIMARY);
  }

  /** A regular expression in any case: {@code /[a-z]+/i}. */
  public static Term patternIgnoringCase(String regex) {
    return new Term(Spelling.pattern(regex, true), Form.PRIMARY);
  }

  /** The parts one after another: {@code a b c}. With no parts, it is the empty alternative. */
  public static Term sequence(Term... parts) {
    return parts.length == 1 ? parts[0] : new Term(join(parts, " ", Form.FIELD), Form.SEQUENCE);
  }

  /**
   * Any one of the branches: {@code (a | b)}. In a rule it is a group, within one alternative; a
   * rule's own alternatives are the arguments of {@link GrammarBuilder#rule}.
   */
  public static Term choice(Term... branches) {
    return new Term(join(some(branches, "branch"), " | ", Form.SEQUENCE), Form.CHOICE);
  }

  /** This or nothing: {@code x?}. */
  public Term optional() {
    return repeated("?");
  }

  /** Any number of this: {@code x*}. */
  public Term zeroOrMore() {
    return repeated("*");
  }

  /** Any number of this, with a separator between each two: {@code x* %sep ','}. */
  public Term zeroOrMore(Term separator) {
    return repeated("* %sep " + separator.within(Form.EXCEPT));
  }

  /** At least one of this: {@code x+}. */
  public Term oneOrMore() {
    return repeated("+");
  }

  /** At least one of this, with a separator between each two: {@code x+ %sep ','}. */
  public Term oneOrMore(Term separator) {
    return repeated("+ %sep " + separator.within(Form.EXCEPT));
  }

  /** From {@code min} to {@code max} of this: <code>x{2,4}</code>. */
  public Term times(int min, int max) {
    return repeated(count(min, max));
  }

  /** The same, with a separator between each two: <code>x{2,4} %sep ','</code>. */
  public Term times(int min, int max, Term separator) {
    return repeated(count(min, max) + " %sep " + separator.within(Form.EXCEPT));
  }

  /** At least {@code min} of this: <code>x{2,}</code>. */
  public Term atLeast(int min) {
    return repeated(openCount(min));
  }

  /** The same, with a separator between each two: <code>x{2,} %sep ','</code>. */
  public Term atLeast(int min, Term separator) {
    return repeated(openCount(min) + " %sep " + separator.within(Form.EXCEPT));
  }

  private static String count(int min, int max) {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("there is no count from " + min + " to " + max);
    }
    return "{" + min + (min == max ? "" : "," + max) + "}";
  }

  private static String openCount(int min) {
    if (min < 0) {
      throw new IllegalArgumentException("a count cannot be negative, as " + min + " is");
    }
    return "{" + min + ",}";
  }

  private Term repeated(String operator) {
    return new Term(within(Form.EXCEPT) + operator, Form.REPETITION);
  }

  /** Puts the children that this matches in a field, unless they have one: {@code name=x}. */
  public Term field(String name) {
    return new Term(name(name) + "=" + within(Form.REPETITION), Form.FIELD);
  }

  /** This token, but not some of its contextual keywords: {@code ID - ('var' | 'yield')}. */
  public Term except(Term... keywords) {
    String refused = join(some(keywords, "keyword"), " | ", Form.CHOICE);
    return new Term(within(Form.PRIMARY) + " - (" + refused + ")", Form.EXCEPT);
  }

  /** Accepts only trees that have a boolean attribute: {@code expr<constant>}. */
  public Term demand(String attribute) {
    return demanding(name(attribute));
  }

  /** Accepts only trees whose attribute is at least {@code min}: {@code expr<depth >= 2>}. */
  public Term demand(String attribute, int min) {
    return demanding(name(attribute) + " >= " + min);
  }

  /** Holds the parent's value of an attribute to at most this child's: {@code expr<^constant>}. */
  public Term inherit(String attribute) {
    return demanding("^" + name(attribute));
  }

  /** The same between two attributes: {@code expr<attribute >= ^parentAttribute>}. */
  public Term inherit(String attribute, String parentAttribute) {
    return demanding(name(attribute) + " >= ^" + name(parentAttribute));
  }

  /** Accepts only trees that bind tighter than a label's level: {@code expr<above #and>}. */
  public Term above(String label) {
    return demanding("above #" + name(label));
  }

  private Term demanding(String demand) {
    String open =
        form == Form.DEMANDING
            ? text.substring(0, text.length() - 1) + ", "
            : within(Form.PRIMARY) + "<";
    return new Term(open + demand + ">", Form.DEMANDING);
  }

  /** Names a whole alternative: {@code #add}. */
  public Term label(String label) {
    return annotated("#" + name(label));
  }

  /** Gives a whole alternative a finite weight: {@code [0.25]}. */
  public Term weight(double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight must be finite, not " + weight);
    }
    return annotated("[" + weight + "]");
  }

  /** Makes a boolean attribute false for the trees of a whole alternative: {@code {!constant}}. */
  public Term cap(String attribute) {
    return annotated("{!" + name(attribute) + "}");
  }

  /** Bounds an attribute for the trees of a whole alternative: {@code {depth <= 2}}. */
  public Term cap(String attribute, int max) {
    return annotated("{" + name(attribute) + " <= " + max + "}");
  }

  private Term annotated(String annotation) {
    return new Term((within(Form.ALTERNATIVE) + " " + annotation).strip(), Form.ALTERNATIVE);
  }

  /** Enters a mode after a whole token: {@code -> push(string)}. */
  public Term pushMode(String mode) {
    return commanding("push(" + name(mode) + ")");
  }

  /** Goes back, after a whole token, to the mode before the last push: {@code -> pop}. */
  public Term popMode() {
    return commanding("pop");
  }

  /** Replaces the current mode after a whole token: {@code -> mode(string)}. */
  public Term setMode(String mode) {
    return commanding("mode(" + name(mode) + ")");
  }

  private Term commanding(String command) {
    String before = form == Form.COMMANDING ? ", " : " -> ";
    return new Term(text + before + command, Form.COMMANDING);
  }

  /** This term in the {@code .thicket} notation. */
  @Override
  public String toString() {
    return text;
  }

  /** The text, in parentheses if its form binds more loosely than the given one. */
  String within(Form loosest) {
    return form.compareTo(loosest) <= 0 ? text : "(" + text + ")";
  }

  /**
   * The text as the body of a token. After {@code %skip} a sequence needs parentheses, since names
   * alone would be read as a list of tokens to skip.
   */
  String asTokenBody(boolean anonymous) {
    return form == Form.SEQUENCE && (anonymous || text.isEmpty()) ? "(" + text + ")" : text;
  }

  static String join(Term[] terms, String between, Form loosest) {
    return Arrays.stream(terms).map(term -> term.within(loosest)).collect(joining(between));
  }

  static <T> T[] some(T[] items, String what) {
    if (items.length == 0) {
      throw new IllegalArgumentException("at least one " + what + " is needed");
    }
    return items;
  }

  static String name(String name) {
    if (!Spelling.isName(name)) {
      throw new IllegalArgumentException(
          Escapes.json(name) + " is not a name: a letter or '_', and then letters, digits and '_'");
    }
    return name;
  }
}
