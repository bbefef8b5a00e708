package dev.thicket.internal.tree;

import dev.thicket.internal.model.Display;
import dev.thicket.internal.model.Model;
import dev.thicket.internal.model.Production;
import dev.thicket.internal.model.RuleAlternative;

/** How each production of a model is displayed, laid out once for all of its trees. */
public final class Shapes {
  final Model model;
  final Display[] displays;

  private Shapes(Model model, Display[] displays) {
    this.model = model;
    this.displays = displays;
  }

  /** As the grammar asks. */
  public static Shapes of(Model model) {
    return new Shapes(
        model, model.productions().stream().map(Production::display).toArray(Display[]::new));
  }

  /** With no rule inlined or collapsed, so that different trees look different. */
  public static Shapes unabridged(Model model) {
    return new Shapes(
        model, model.productions().stream().map(Shapes::unabridged).toArray(Display[]::new));
  }

  private static Display unabridged(Production production) {
    RuleAlternative alternative = production.alternative();
    boolean isFixed =
        alternative == null || alternative.isChain() || production.display() == Display.EXTEND;
    return isFixed ? production.display() : Display.NODE;
  }
}
