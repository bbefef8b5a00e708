package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.List;

/** Reads what {@link SampleGrammar} prints, attributes apart. The rules must be in order. */
public final class SampleReader {
  private final String text;
  private int at;

  private SampleReader(String text) {
    this.text = text.replace(" ", "");
  }

  public static SampleGrammar read(String text) {
    SampleReader reader = new SampleReader(text);
    List<List<SampleGrammar.Alternative>> rules = new ArrayList<>();
    while (reader.at < reader.text.length()) {
      reader.expect(SampleGrammar.ruleName(rules.size()) + ":");
      rules.add(
          reader.branches().stream()
              .map(body -> new SampleGrammar.Alternative(body, List.of()))
              .toList());
      reader.expect(";");
    }
    return new SampleGrammar(rules, List.of());
  }

  private List<Term> branches() {
    List<Term> branches = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      while (!sees("|);")) {
        Term atom = atom();
        parts.add(sees("?*+") ? new Term.Repeat(atom, text.charAt(at++), true) : atom);
      }
      branches.add(new Term.Sequence(parts));
    } while (accept("|"));
    return branches;
  }

  private Term atom() {
    if (accept("(")) {
      Term group = new Term.Choice(branches());
      expect(")");
      return group;
    }
    if (accept("'")) {
      Term token = new Term.Token(text.charAt(at++));
      expect("'");
      return token;
    }
    return new Term.Call(SampleGrammar.ruleIndex(text.substring(at++)), List.of());
  }

  private boolean sees(String anyOf) {
    return anyOf.indexOf(text.charAt(at)) >= 0;
  }

  private boolean accept(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private void expect(String expected) {
    if (!accept(expected)) {
      throw new IllegalArgumentException("expected " + expected + " at " + text.substring(at));
    }
  }
}
