package dev.thicket.internal.result.tree;

import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.result.schema.TreeSchema;
import org.jspecify.annotations.Nullable;

/** For each production of a model, whether it makes a node, and the name of that node. */
public final class NodeShapes {
  final Model model;
  final Display[] displays;
  final boolean isCharacterLevel;

  /** The name of each token type. */
  final String[] typeNames;

  /** The name of each production's nodes. */
  final String[] names;

  /** Made when first asked for. Threads that race make equal ones. */
  private volatile @Nullable TreeSchema schema;

  private NodeShapes(Model model, boolean isAbridged) {
    this.model = model;
    isCharacterLevel = CharacterTokens.isCharacterLevel(model.lexicon());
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

  /** The shapes that the grammar asks for, with {@code _rules} and {@code ?rules} hidden. */
  public static NodeShapes of(Model model) {
    return new NodeShapes(model, true);
  }

  /** Shapes with no rule inlined or collapsed, so that different trees look different. */
  public static NodeShapes unabridged(Model model) {
    return new NodeShapes(model, false);
  }

  public TreeSchema schema() {
    TreeSchema known = schema;
    if (known == null) {
      known = new TreeSchema(model);
      schema = known;
    }
    return known;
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
