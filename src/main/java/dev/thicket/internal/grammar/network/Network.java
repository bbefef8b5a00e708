package dev.thicket.internal.grammar.network;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * A recursive transition network (<i>Relational Parsing</i>, Definition 1).
 *
 * <p>A nonterminal has a state that calls one of its productions and then ends. That call says
 * which production it is, where the paper says so on the reduce, so equal tails of different rules
 * can be one state. Read as a grammar, the network is binary: a state derives nothing, a token and
 * a state, or two states. A derivation is its list of transitions in pre-order.
 */
public final class Network {
  /** The state that calls the start rule and then shifts the end of input. */
  public static final int ROOT = 0;

  private final Model model;
  private final List<Transition> transitions;
  private final List<List<Transition>> outgoing;
  private final List<List<Transition>> callsOf;
  private final List<List<Transition>> callsBefore;
  private final Lazy<NullDerivations> nulling = new Lazy<>(() -> new NullDerivations(this));
  private final Lazy<FirstSets> first = new Lazy<>(() -> new FirstSets(this, nulling()));
  private final Lazy<ShortestInputs> shortest = new Lazy<>(() -> new ShortestInputs(this));

  private final Lazy<Corners> corners = new Lazy<>(() -> new Corners(this));

  /** The smallest network for a model that partition refinement finds. */
  public static Network of(Model model) {
    return new Network(model, NetworkMinimizer.refine(NetworkTranslation.translate(model)));
  }

  private Network(Model model, List<List<Transition>> states) {
    this.model = model;
    outgoing = states;
    transitions = new ArrayList<>();
    callsOf = emptyLists(states.size());
    callsBefore = emptyLists(states.size());
    for (List<Transition> state : states) {
      index(state);
    }
  }

  private void index(List<Transition> state) {
    for (Transition transition : state) {
      transitions.add(transition);
      if (transition.isCall()) {
        callsOf.get(transition.symbol()).add(transition);
        callsBefore.get(transition.target()).add(transition);
      }
    }
  }

  public static List<List<Transition>> emptyLists(int count) {
    List<List<Transition>> lists = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      lists.add(new ArrayList<>());
    }
    return lists;
  }

  public Model model() {
    return model;
  }

  /** A network with the same states and language, on which stacks are easier to compare. */
  public Network forRecognition() {
    List<List<Transition>> states = OperatorLoops.add(this);
    return states == null ? this : new Network(model, states);
  }

  public NullDerivations nulling() {
    return nulling.get();
  }

  public FirstSets first() {
    return first.get();
  }

  public ShortestInputs shortest() {
    return shortest.get();
  }

  public Corners corners() {
    return corners.get();
  }

  /** The state of the start rule. */
  public int start() {
    return from(ROOT).get(0).symbol();
  }

  public int stateCount() {
    return outgoing.size();
  }

  /** All transitions, by id. */
  public List<Transition> transitions() {
    return transitions;
  }

  public Transition transition(int id) {
    return transitions.get(id);
  }

  /** A state's transitions, the most preferred first. */
  public List<Transition> from(int state) {
    return outgoing.get(state);
  }

  /** The calls that invoke a state. */
  public List<Transition> callsOf(int state) {
    return callsOf.get(state);
  }

  /** The calls after which a state comes next. */
  public List<Transition> callsBefore(int state) {
    return callsBefore.get(state);
  }

  /** Whether a state stands for a nonterminal, and not for a place within a production. */
  public boolean isNonterminal(int state) {
    List<Transition> choices = from(state);
    return !choices.isEmpty() && choices.get(0).production() != Transition.NONE;
  }
}
