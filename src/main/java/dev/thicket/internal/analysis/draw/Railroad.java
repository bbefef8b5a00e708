package dev.thicket.internal.analysis.draw;

import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.ArrayList;
import java.util.List;

/** Draws rules as railroad diagrams. It recurses on nesting, which every reader limits. */
final class Railroad {
  /** The radius of a bend. */
  private static final int BEND = 10;

  private static final int GAP = 10;
  private static final Track EMPTY = new Track(0, 0, 0, "");

  private final Definition definition;
  private final List<String> names;

  /** Shapes that are entered at (0, 0) and left at (width, 0), and reach up and down from there. */
  private record Track(int width, int up, int down, String shapes) {}

  Railroad(Definition definition) {
    this.definition = definition;
    names = definition.rules().stream().map(Rule::name).toList();
  }

  /** The id that a page must give to the part about a rule, given the first rule of its name. */
  static String anchor(int rule) {
    return "rule-" + rule;
  }

  String draw(Rule rule) {
    Track body = choice(rule.alternatives().stream().map(this::alternative).toList());
    Track stop = new Track(0, GAP, GAP, Svg.path("M", 0, -GAP / 2, "v", GAP));
    Track whole = sequence(List.of(stop, body, stop));
    return Svg.picture(
        whole.width() + 2L * GAP,
        whole.up() + whole.down() + 2L * GAP,
        Svg.moved(whole.shapes(), GAP, whole.up() + GAP));
  }

  private Track alternative(RuleAlternative alternative) {
    Track body = track(alternative.body());
    return alternative.label() == null
        ? body
        : sequence(List.of(body, box("#" + alternative.label(), "note")));
  }

  private Track track(Expression expression) {
    if (expression instanceof Expression.Terminal token) {
      return box(definition.lexicon().types().get(token.type()).name(), "token");
    } else if (expression instanceof Expression.Reference reference) {
      String name = definition.rules().get(reference.rule()).name();
      if (definition.predicates().containsKey(name)) {
        return box(name, "note");
      }
      Track box = box(name, "rule");
      String link = "<a href=\"#" + anchor(names.indexOf(name)) + "\">" + box.shapes() + "</a>";
      return new Track(box.width(), box.up(), box.down(), link);
    } else if (expression instanceof Expression.Sequence sequence) {
      return sequence(tracks(sequence.parts()));
    } else if (expression instanceof Expression.Choice choice) {
      return choice(tracks(choice.branches()));
    }
    Expression.Repeat repeat = (Expression.Repeat) expression;
    Track body = repeat.many() ? loop(track(repeat.body())) : track(repeat.body());
    Track whole = repeat.optional() ? choice(List.of(EMPTY, body)) : body;
    boolean isPlain =
        repeat.min() <= 1 && (repeat.max() == 1 || repeat.max() == Expression.UNBOUNDED);
    return isPlain ? whole : sequence(List.of(whole, box(bounds(repeat), "note")));
  }

  private static String bounds(Expression.Repeat repeat) {
    String max = repeat.max() == Expression.UNBOUNDED ? "" : String.valueOf(repeat.max());
    return "{" + repeat.min() + (repeat.min() == repeat.max() ? "" : "," + max) + "}";
  }

  private List<Track> tracks(List<Expression> expressions) {
    List<Track> tracks = new ArrayList<>();
    for (Expression expression : expressions) {
      tracks.add(track(expression));
    }
    return tracks;
  }

  private static Track box(String text, String style) {
    int width = Svg.boxWidth(text);
    int half = Svg.BOX_HEIGHT / 2;
    return new Track(width, half, half, Svg.box(text, style, width / 2, 0));
  }

  private static Track sequence(List<Track> parts) {
    StringBuilder shapes = new StringBuilder();
    int x = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        shapes.append(Svg.path("M", x, 0, "h", GAP));
        x += GAP;
      }
      shapes.append(Svg.moved(parts.get(i).shapes(), x, 0));
      x += parts.get(i).width();
    }
    int up = parts.stream().mapToInt(Track::up).max().orElse(0);
    int down = parts.stream().mapToInt(Track::down).max().orElse(0);
    return new Track(x, up, down, shapes.toString());
  }

  /** The first branch goes straight on, and the others hang below it. */
  private static Track choice(List<Track> branches) {
    if (branches.size() < 2) {
      return sequence(branches);
    }
    int width = branches.stream().mapToInt(Track::width).max().orElseThrow() + 4 * BEND;
    StringBuilder shapes = new StringBuilder();
    int y = 0;
    int down = 0;
    for (int i = 0; i < branches.size(); i++) {
      Track branch = branches.get(i);
      int end = 2 * BEND + branch.width();
      if (i == 0) {
        shapes.append(Svg.path("M 0 0 H", 2 * BEND, "M", end, 0, "H", width));
      } else {
        y = Math.max(y + 2 * BEND, down + GAP + branch.up());
        shapes.append(Svg.path("M 0 0", turn(1, 1, 1), "V", y - BEND, turn(0, 1, 1)));
        shapes.append(
            Svg.path(
                "M", end, y, "H", width - 2 * BEND, turn(0, 1, -1), "V", BEND, turn(1, 1, -1)));
      }
      shapes.append(Svg.moved(branch.shapes(), 2 * BEND, y));
      down = y + branch.down();
    }
    return new Track(width, branches.get(0).up(), down, shapes.toString());
  }

  /** The way back runs below the body. */
  private static Track loop(Track body) {
    int end = BEND + body.width();
    int y = Math.max(2 * BEND, body.down() + GAP);
    String shapes =
        Svg.path("M 0 0 H", BEND, "M", end, 0, "h", BEND)
            + Svg.path("M", end, 0, turn(1, 1, 1), "V", y - BEND, turn(1, -1, 1), "H", BEND)
            + Svg.path("M", BEND, y, turn(1, -1, -1), "V", BEND, turn(1, 1, -1))
            + Svg.moved(body.shapes(), BEND, 0);
    return new Track(end + BEND, body.up(), y, shapes);
  }

  /** A quarter circle, clockwise if the sweep is 1, that moves one bend along each axis. */
  private static String turn(int sweep, int right, int down) {
    return "a " + BEND + " " + BEND + " 0 0 " + sweep + " " + right * BEND + " " + down * BEND;
  }
}
