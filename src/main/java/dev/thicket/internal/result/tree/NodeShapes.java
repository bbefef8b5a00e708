package dev.thicket.internal.result.tree;

import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;

/** How each production of a model is displayed and named, laid out once for all of its trees. */
public final class NodeShapes {
  final Model model;
  final Display[] displays;

  /** By token type, and by production. */
  final String[] typeNames;

  final String[] names;

  private NodeShapes(Model model, boolean isAbridged) {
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
  public static NodeShapes of(Model model) {
    return new NodeShapes(model, true);
  }

  /** With no rule inlined or collapsed, so that different trees look different. */
  public static NodeShapes unabridged(Model model) {
    return new NodeShapes(model, false);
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
