package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.grammar.model.Attribute.Cap;
import dev.thicket.internal.grammar.model.Attribute.Demand;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Precedence;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the names in rules, and lowers their fields, demands and separated lists. */
final class RuleResolver {
  /** A separated list holds its item twice, so each list in an item doubles the rule's size. */
  private static final int MAX_NESTED_LISTS = 8;

  /** The empty sequence, which also stands in for an expression with an error. */
  private static final Expression EMPTY = new Expression.Sequence(List.of());

  /**
   * What a term takes from those around it.
   *
   * @param lists how many separated lists it is an item of
   */
  private record Context(@Nullable String field, List<Demand> demands, int lists) {
    static final Context NONE = new Context(null, List.of(), 0);

    Context withField(@Nullable String name) {
      return new Context(name, demands, lists);
    }

    Context demanding(Stream<Demand> more) {
      return new Context(field, Stream.concat(demands.stream(), more).distinct().toList(), lists);
    }

    Context inList() {
      return new Context(field, demands, lists + 1);
    }
  }

  private final ThicketSyntax syntax;
  private final TokenTable tokens;
  private final AttributeTable attributes;
  private final Reporter reporter;

  /** The index of each rule's first definition. */
  private final Map<String, Integer> indices = new LinkedHashMap<>();

  private final Set<String> labels = new LinkedHashSet<>();
  private final Map<String, Precedence> precedenceByLabel = new HashMap<>();

  RuleResolver(ThicketSyntax syntax, TokenTable tokens, Reporter reporter) {
    this.syntax = syntax;
    this.tokens = tokens;
    this.attributes = new AttributeTable(syntax.attributes(), reporter);
    this.reporter = reporter;
  }

  Definition resolve() {
    declareRules();
    declarePrecedence();
    List<Rule> rules = new ArrayList<>();
    for (ThicketSyntax.Rule rule : syntax.rules()) {
      rules.add(rule(rule));
    }
    return new Definition(tokens.lexicon(), List.copyOf(rules), attributes.attributes(), starts())
        .withWordings(wordings());
  }

  private void declareRules() {
    for (int index = 0; index < syntax.rules().size(); index++) {
      Name name = syntax.rules().get(index).name();
      Integer first = indices.putIfAbsent(name.text(), index);
      if (first != null) {
        reporter.duplicate("rule", name, syntax.rules().get(first).name().span());
      }
    }
  }

  private void declarePrecedence() {
    for (ThicketSyntax.Rule rule : syntax.rules()) {
      for (ThicketSyntax.Alternative alternative : rule.alternatives()) {
        if (alternative.label() != null) {
          labels.add(alternative.label().text());
        }
      }
    }
    Map<String, Name> listed = new HashMap<>();
    for (int index = 0; index < syntax.levels().size(); index++) {
      ThicketSyntax.Level level = syntax.levels().get(index);
      for (Name label : level.labels()) {
        Name first = listed.putIfAbsent(label.text(), label);
        if (!labels.contains(label.text())) {
          reporter.unknown("label", label, labels);
        } else if (first != null) {
          String line = Reporter.line(first.span());
          reporter.error(
              label.span(), "label " + label.quoted() + " already has a precedence, on " + line);
        } else {
          precedenceByLabel.put(label.text(), new Precedence(index, level.fixity()));
        }
      }
    }
  }

  private Map<String, String> wordings() {
    Map<String, String> wordings = new HashMap<>();
    for (ThicketSyntax.Wording wording : syntax.wordings()) {
      Name name = wording.name();
      List<String> known = name.isToken() ? tokens.names() : List.copyOf(indices.keySet());
      if (!known.contains(name.text())) {
        reporter.unknown(name.isToken() ? "token" : "rule", name, known);
      } else if (wordings.putIfAbsent(name.text(), wording.phrase()) != null) {
        reporter.error(name.span(), name.quoted() + " is already described");
      }
    }
    return Map.copyOf(wordings);
  }

  private IntList starts() {
    IntList starts = new IntArrayList();
    for (Name name : syntax.starts()) {
      int rule = indices.getOrDefault(name.text(), -1);
      if (rule < 0) {
        reporter.unknown("rule", name, indices.keySet());
      } else if (starts.contains(rule)) {
        reporter.error(name.span(), name.quoted() + " is already a start rule");
      } else {
        starts.add(rule);
      }
    }
    return starts.isEmpty() ? IntList.of(0) : starts;
  }

  private Rule rule(ThicketSyntax.Rule rule) {
    String name = rule.name().text();
    List<RuleAlternative> alternatives = new ArrayList<>();
    for (ThicketSyntax.Alternative alternative : rule.alternatives()) {
      String label = alternative.label() == null ? null : alternative.label().text();
      alternatives.add(
          new RuleAlternative(
              name,
              alternatives.size(),
              label,
              alternative.weight(),
              expression(alternative.body(), Context.NONE),
              caps(alternative),
              precedenceByLabel.get(label),
              alternative.span()));
    }
    return new Rule(name, rule.display(), List.copyOf(alternatives), rule.name().span());
  }

  private List<Cap> caps(ThicketSyntax.Alternative alternative) {
    return alternative.caps().isEmpty()
        ? List.of()
        : alternative.caps().stream().map(attributes::cap).toList();
  }

  private Expression expression(TermSyntax term, Context context) {
    if (term instanceof TermSyntax.Symbol symbol && !tokens.declares(symbol.name())) {
      return reference(symbol.name(), context, false);
    }
    if (term instanceof TermSyntax.Descent descent) {
      return reference(descent.rule(), context, true);
    }
    if (term instanceof TermSyntax.Leaf leaf) {
      return terminal(leaf, List.of(), context);
    }
    if (term instanceof TermSyntax.Except except) {
      return terminal(except.token(), except.keywords(), context);
    }
    if (term instanceof TermSyntax.Field field) {
      return expression(field.body(), context.withField(field.name().text()));
    }
    if (term instanceof TermSyntax.Demanding demanding) {
      Stream<Demand> demands = demanding.demands().stream().map(this::demand);
      return expression(demanding.body(), context.demanding(demands));
    }
    if (term instanceof TermSyntax.Repeat repeat) {
      return repetition(repeat, context);
    }
    List<Expression> children = new ArrayList<>();
    for (TermSyntax child : term.children()) {
      children.add(expression(child, context));
    }
    return term instanceof TermSyntax.Choice
        ? new Expression.Choice(List.copyOf(children))
        : new Expression.Sequence(List.copyOf(children));
  }

  private Demand demand(ThicketSyntax.Demand demand) {
    if (!(demand instanceof ThicketSyntax.Above above)) {
      return attributes.demand((ThicketSyntax.Constraint) demand);
    }
    Name label = above.label();
    Precedence precedence = precedenceByLabel.get(label.text());
    if (!labels.contains(label.text())) {
      reporter.unknown("label", label, labels);
    } else if (precedence == null && !reporter.isSuppressed(label.text())) {
      reporter.error(
          label.span(),
          "label " + label.quoted() + " has no level; list it in a precedence directive");
    }
    return new Attribute.Above(precedence == null ? 0 : precedence.level());
  }

  private Expression reference(Name name, Context context, boolean descends) {
    Integer rule = indices.get(name.text());
    if (rule != null) {
      return new Expression.Reference(
          rule, context.demands(), context.field(), name.span(), descends);
    }
    if (name.text().equals("EOF")) {
      reporter.unknown("token", name, "; leave it out, since the whole input must always match");
    } else {
      List<String> known = new ArrayList<>(indices.keySet());
      known.addAll(name.isToken() ? 0 : known.size(), tokens.names());
      reporter.unknown(name.isToken() ? "token" : "rule", name, known);
    }
    return EMPTY;
  }

  private Expression terminal(
      TermSyntax.Leaf token, List<TermSyntax.Leaf> refused, Context context) {
    List<Expression> branches = new ArrayList<>();
    for (int type : tokens.typesOf(token)) {
      Set<Integer> except = refused.isEmpty() ? Set.of() : keywordsOf(type, refused);
      branches.add(new Expression.Terminal(type, except, context.field(), token.span()));
    }
    return branches.size() == 1 ? branches.get(0) : new Expression.Choice(List.copyOf(branches));
  }

  private Set<Integer> keywordsOf(int identifier, List<TermSyntax.Leaf> keywords) {
    String name = tokens.type(identifier).name();
    Set<Integer> types = new HashSet<>();
    for (TermSyntax.Leaf keyword : keywords) {
      IntList found = tokens.typesOf(keyword);
      if (!found.isEmpty()
          && found.intStream().noneMatch(type -> tokens.type(type).standsFor() == identifier)
          && !reporter.isSuppressed(name)) {
        reporter.error(
            keyword.span(),
            keyword.description()
                + " is not a contextual keyword of '"
                + name
                + "', so there is nothing to refuse");
      }
      types.addAll(found);
    }
    return types;
  }

  private Expression repetition(TermSyntax.Repeat repeat, Context context) {
    if (repeat.separator() == null || repeat.max() == 0) {
      return new Expression.Repeat(
          expression(repeat.body(), context), repeat.min(), repeat.max(), true);
    }
    if (context.lists() == MAX_NESTED_LISTS) {
      reporter.error(
          repeat.span(),
          "separated lists nest more than " + MAX_NESTED_LISTS + " deep; make this one a rule");
      return EMPTY;
    }
    Expression item = expression(repeat.body(), context.inList());
    Expression separator = expression(repeat.separator(), context.withField(null));
    Expression next = new Expression.Sequence(List.of(separator, item));
    Expression rest =
        new Expression.Repeat(next, repeat.minSeparators(), repeat.maxSeparators(), true);
    Expression list = new Expression.Sequence(List.of(item, rest));
    return repeat.min() == 0 ? new Expression.Repeat(list, 0, 1, true) : list;
  }
}
