package dev.thicket.internal.tree;

import dev.thicket.internal.model.Display;
import dev.thicket.internal.model.Model;
import dev.thicket.internal.model.Production;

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
        model,
        model.productions().stream()
            .map(production -> production.display() == Display.TOKEN ? Display.TOKEN : Display.NODE)
            .toArray(Display[]::new));
  }
}
