package dev.thicket.internal.reader.abnf;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Suggestions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules of an ABNF grammar by name: those of its file in their order, each with the
 * alternatives that {@code =/} adds, and then the core rules that those use.
 */
final class AbnfRuleTable {
  /** What RFC 5234, Appendix B.1, lets every grammar use. A file's own definition comes first. */
  private static final String CORE_RULES =
      """
      ALPHA = %x41-5A / %x61-7A
      BIT = "0" / "1"
      CHAR = %x01-7F
      CR = %x0D
      CRLF = CR LF
      CTL = %x00-1F / %x7F
      DIGIT = %x30-39
      DQUOTE = %x22
      HEXDIG = DIGIT / "A" / "B" / "C" / "D" / "E" / "F"
      HTAB = %x09
      LF = %x0A
      LWSP = *(WSP / CRLF WSP)
      OCTET = %x00-FF
      SP = %x20
      VCHAR = %x21-7E
      WSP = SP / HTAB
      """;

  final List<AbnfRule> rules = new ArrayList<>();

  /** For each rule, the rules that it uses. */
  final List<IntList> uses = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, AbnfRule> core = new LinkedHashMap<>();
  private final Problems problems;

  /** Reports the names that are defined twice or never, and prose. */
  AbnfRuleTable(List<AbnfRule> written, boolean ignoresCase, Problems problems) {
    this.problems = problems;
    for (AbnfRule rule :
        AbnfParser.parse(new Source("core rules", CORE_RULES), ignoresCase, new Problems())) {
      core.put(AbnfRule.key(rule.name()), rule);
    }
    for (AbnfRule rule : written) {
      if (!rule.isIncremental()) {
        define(rule);
      }
    }
    for (AbnfRule rule : written) {
      if (rule.isIncremental()) {
        extend(rule);
      }
    }
    while (uses.size() < rules.size()) {
      uses.add(resolve(rules.get(uses.size())));
    }
  }

  /** The number of the rule with a name in any case, or -1. */
  int numberOf(String name) {
    return numbers.getOrDefault(AbnfRule.key(name), -1);
  }

  List<String> names() {
    return rules.stream().map(AbnfRule::name).toList();
  }

  private void define(AbnfRule rule) {
    int earlier = numberOf(rule.name());
    if (earlier < 0) {
      numbers.put(AbnfRule.key(rule.name()), rules.size());
      rules.add(
          new AbnfRule(rule.name(), false, new ArrayList<>(rule.alternatives()), rule.span()));
      return;
    }
    AbnfRule first = rules.get(earlier);
    problems.error(
        rule.span(),
        "rule '%s' is already defined at %s%s; '=/' adds alternatives to a rule"
            .formatted(
                rule.name(),
                first.span().place(),
                first.name().equals(rule.name())
                    ? ""
                    : ", since the case of a name means nothing"));
  }

  private void extend(AbnfRule addition) {
    int number = find(addition.name());
    if (number >= 0) {
      rules.get(number).alternatives().addAll(addition.alternatives());
    } else {
      problems.error(
          addition.span(),
          "'=/' adds to the rule '%s', which no '=' defines%s"
              .formatted(addition.name(), suggestion(addition.name())));
      define(addition);
    }
  }

  private IntList resolve(AbnfRule rule) {
    IntList used = new IntArrayList();
    for (AbnfTerm leaf : rule.leaves()) {
      if (leaf instanceof AbnfTerm.Prose) {
        problems.error(
            leaf.span(),
            "a prose value says in words what to match, so no parser can run it; write it in ABNF,"
                + " or copy in the rules that it refers to");
      } else if (leaf instanceof AbnfTerm.RuleName use) {
        int number = find(use.name());
        if (number >= 0) {
          used.add(number);
        } else {
          problems.error(
              use.span(), "rule '" + use.name() + "' is not defined" + suggestion(use.name()));
        }
      }
    }
    return used;
  }

  /** As {@link #numberOf}, but a core rule is added when it is first named. */
  private int find(String name) {
    AbnfRule coreRule = core.get(AbnfRule.key(name));
    if (coreRule != null && numberOf(name) < 0) {
      define(coreRule);
    }
    return numberOf(name);
  }

  private String suggestion(String name) {
    List<String> known = new ArrayList<>(names());
    core.values().forEach(rule -> known.add(rule.name()));
    return Suggestions.didYouMean(name, known);
  }
}
