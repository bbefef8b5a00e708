package dev.thicket;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.result.records.NodeReader.Construction;
import dev.thicket.internal.result.records.NodeReader.Conversion;
import dev.thicket.internal.result.records.RecordBinder;
import dev.thicket.internal.result.records.RecordBuilder;
import dev.thicket.internal.result.records.TextConversions;
import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Parses text straight to your own sealed interfaces and records.
 *
 * <pre>{@code
 * // expr : left=expr '+' right=expr #add | value=NUMBER #num ;
 * sealed interface Expr {}
 * record Add(Expr left, Expr right) implements Expr {}
 * record Num(int value) implements Expr {}
 *
 * RecordParser<Expr> parser = RecordParser.of(grammar, Expr.class);
 * parser.parse("1 + 2");  // Add[left=Num[value=1], right=Num[value=2]]
 * }</pre>
 *
 * <p>A node becomes the record that is named for its label, or else for its rule or token type, and
 * a component takes the children that have its name as their field. Case and underscores do not
 * count. A component may be:
 *
 * <ul>
 *   <li>another record, or a sealed interface of records;
 *   <li>a {@code String}, a number or a {@link Token}, made from the child's text;
 *   <li>an enum, whose constant is named for the child's label, keyword or symbol;
 *   <li>a {@code List} of these for a field that can repeat, or an {@code Optional} for one that
 *       can be absent;
 *   <li>a {@code boolean}, for whether the child is there;
 *   <li>a {@link Tree}: the child, or if no field has its name the record's own node;
 *   <li>any type for which the {@linkplain Builder#convert builder} has a conversion.
 * </ul>
 *
 * <p>The records are checked against the grammar once, when the parser is made. It is safe to share
 * between threads, and trees may be of any depth.
 *
 * @param <T> the type of a whole input
 */
public final class RecordParser<T> {
  private final GrammarView view;
  private final Class<T> type;
  private final Construction root;

  private RecordParser(GrammarView view, Class<T> type, Construction root) {
    this.view = view;
    this.type = type;
    this.root = root;
  }

  /**
   * Binds a grammar to the type of its whole inputs, and to all types that this one leads to.
   *
   * @throws GrammarException with every mismatch, each at its place in the grammar
   */
  public static <T> RecordParser<T> of(Grammar grammar, Class<T> type) {
    return builder(grammar, type).build();
  }

  /** As {@link #of}, for records that need conversions, other names or access to a module. */
  public static <T> Builder<T> builder(Grammar grammar, Class<T> type) {
    return new Builder<>(grammar, type);
  }

  /**
   * The records of an input's preferred tree.
   *
   * @throws ParseException if it has no tree
   * @throws ConversionException if a constructor or a conversion throws
   */
  public T parse(CharSequence input) {
    return parse(Input.of(input));
  }

  /** As {@link #parse(CharSequence)}. */
  public T parse(Input input) {
    return convert(view.grammar.parse(input));
  }

  /**
   * The records of a tree of this parser's grammar, such as one from a {@link Forest} or a {@link
   * Recovery}. Text that recovery skipped is left out, and a token that it inserted has no text.
   *
   * @throws ConversionException if a constructor or a conversion throws, or the node cannot be a
   *     {@code T}
   * @throws IllegalArgumentException if another grammar parsed the tree
   */
  public T convert(Tree tree) {
    view.checkOwns(tree);
    try {
      return type.cast(RecordBuilder.build(tree.flat, tree.node, root, view.schema.kinds()));
    } catch (RecordBuilder.Failure failure) {
      throw new ConversionException(
          new Tree(tree.flat, failure.node), Objects.requireNonNull(failure.getCause()));
    }
  }

  /**
   * Collects the settings of a {@link RecordParser}. It is for one thread.
   *
   * @param <T> the type of a whole input
   */
  public static final class Builder<T> {
    private final Grammar grammar;
    private final Class<T> type;
    private final Map<Class<?>, Conversion> conversions = TextConversions.all();
    private final Map<Class<?>, Set<String>> names = new LinkedHashMap<>();
    private MethodHandles.Lookup lookup = MethodHandles.publicLookup();

    @SuppressWarnings("unchecked") // The class of a primitive type is typed as that of its box.
    private Builder(Grammar grammar, Class<T> type) {
      this.grammar = Objects.requireNonNull(grammar, "grammar");
      this.type = (Class<T>) TextConversions.boxed(type);
      conversions.put(Tree.class, Tree::new);
      conversions.put(
          Token.class,
          (tree, node) ->
              Token.spanning(tree.name(node), tree.text(node), tree.start(node), tree.end(node)));
    }

    /**
     * Sets how a node becomes a value of a type, in place of any built-in way. The conversion must
     * not return null, and is called by every thread that parses.
     */
    public <V> Builder<T> convert(Class<V> type, Function<Tree, ? extends V> conversion) {
      Objects.requireNonNull(conversion, "conversion");
      conversions.put(
          TextConversions.boxed(type),
          (tree, node) ->
              Objects.requireNonNull(
                  conversion.apply(new Tree(tree, node)), "the conversion returned null"));
      return this;
    }

    /**
     * Binds a record to a label, a rule or a token type that it is not named for. Call this again
     * to bind the same record to more names.
     */
    public Builder<T> bind(Class<?> record, String name) {
      names
          .computeIfAbsent(Objects.requireNonNull(record, "record"), key -> new LinkedHashSet<>())
          .add(Objects.requireNonNull(name, "name"));
      return this;
    }

    /**
     * Gives access to records in a named module that neither exports nor opens them. Pass {@code
     * MethodHandles.lookup()} from a class that can call their constructors.
     */
    public Builder<T> lookup(MethodHandles.Lookup lookup) {
      this.lookup = Objects.requireNonNull(lookup, "lookup");
      return this;
    }

    /**
     * Checks the records against the grammar, and makes the parser.
     *
     * @throws GrammarException with every mismatch, each at its place in the grammar
     */
    public RecordParser<T> build() {
      GrammarView view = new GrammarView(grammar);
      Problems problems = new Problems();
      RecordBinder.Settings settings =
          new RecordBinder.Settings(conversions, names, Tree.class, lookup);
      Construction root =
          new RecordBinder(view.schema, settings, problems).bindRoot(type, view.place());
      GrammarView.failOnMismatches(problems);
      return new RecordParser<>(view, type, root);
    }
  }
}
