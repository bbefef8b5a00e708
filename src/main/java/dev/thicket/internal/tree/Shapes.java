package dev.thicket.internal.tree;

import dev.thicket.internal.model.Display;
import dev.thicket.internal.model.Model;
import dev.thicket.internal.model.Production;
import dev.thicket.internal.model.RuleAlternative;

/** How each production of a model is displayed and named, laid out once for all of its trees. */
public final class Shapes {
  final Model model;
  final Display[] displays;

  /** By token type, and by production. */
  final String[] typeNames;

  final String[] names;

  private Shapes(Model model, boolean isAbridged) {
    this.model = model;
    typeNames = new String[model.lexicon().types().size()];
    for (int type = 0; type < typeNames.length; type++) {
      typeNames[type] = model.lexicon().types().get(type).name();
    }
    displays = new Display[model.productions().size()];
    names = new String[displays.length];
    for (int i = 0; i < displays.length; i++) {
      Production production = model.productions().get(i);
      displays[i] = isAbridged ? production.display() : unabridged(production);
      names[i] = name(production);
    }
  }

  /** As the grammar asks. */
  public static Shapes of(Model model) {
    return new Shapes(model, true);
  }

  /** With no rule inlined or collapsed, so that different trees look different. */
  public static Shapes unabridged(Model model) {
    return new Shapes(model, false);
  }

  private String name(Production production) {
    RuleAlternative alternative = production.alternative();
    return alternative != null ? alternative.rule() : typeNames[production.joinedType()];
  }

  private static Display unabridged(Production production) {
    RuleAlternative alternative = production.alternative();
    boolean isFixed =
        alternative == null || alternative.isChain() || production.display() == Display.EXTEND;
    return isFixed ? production.display() : Display.NODE;
  }
}
