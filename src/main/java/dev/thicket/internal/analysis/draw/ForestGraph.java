package dev.thicket.internal.analysis.draw;

import dev.thicket.internal.analysis.example.Outline;
import dev.thicket.internal.analysis.example.Outline.Kind;
import dev.thicket.internal.analysis.example.Outline.Line;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.grammar.model.RuleAlternative;
import dev.thicket.internal.grammar.network.Transition;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.Derivations;
import dev.thicket.internal.result.forest.PackedForest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A whole forest as a graph in the author's rules, no larger than its packed form. An ambiguous
 * vertex is a {@link Kind#MARK} with one child for each reading; a subtree that readings share, or
 * that contains itself, is there once.
 */
public final class ForestGraph {
  private static final int SHOWN_CODE_POINTS = 24;

  /** The name of the rest of an alternative, where its readings part after its first child. */
  private static final String REST = "…";

  private final Derivations derivations;
  private final PackedForest forest;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Place, Vertex> byPlace = new HashMap<>();
  private final ArrayDeque<Place> open = new ArrayDeque<>();

  /** A node of the packed forest, or {@link PackedForest#NONE} for a token, and its span. */
  private record Place(int node, int start, int length) {}

  /** One way to match a place: a name, and the node and pack with which its children begin. */
  private record Reading(String name, int node, int pack) {}

  private final class Vertex {
    final int number = vertices.size();
    final Kind kind;
    final String name;
    final String text;
    final List<Vertex> children = new ArrayList<>();

    Vertex(Kind kind, String name, String text) {
      this.kind = kind;
      this.name = name;
      this.text = text;
    }
  }

  public ForestGraph(Derivations derivations) {
    this.derivations = derivations;
    forest = derivations.forest();
    vertex(new Place(forest.root(), 0, forest.length(forest.root())));
    while (!open.isEmpty()) {
      Place place = open.remove();
      Vertex vertex = vertex(place);
      for (Reading reading : readings(place.node())) {
        Vertex parent = vertex;
        if (vertex.kind == Kind.MARK) {
          parent = add(Kind.RULE, reading.name(), "");
          vertex.children.add(parent);
        }
        addChildren(parent, reading, place.start());
      }
    }
  }

  private Vertex add(Kind kind, String name, String text) {
    Vertex vertex = new Vertex(kind, name, text);
    vertices.add(vertex);
    return vertex;
  }

  private Vertex vertex(Place place) {
    return byPlace.computeIfAbsent(place, this::create);
  }

  private Vertex create(Place place) {
    if (place.node() == PackedForest.NONE) {
      return add(Kind.TOKEN, text(place.start(), place.length()), "");
    }
    open.add(place);
    List<Reading> readings = readings(place.node());
    String text = text(place.start(), place.length());
    return readings.size() == 1
        ? add(Kind.RULE, readings.get(0).name(), text)
        : add(Kind.MARK, readings.size() + " readings", text);
  }

  private String text(int start, int length) {
    Tokens tokens = derivations.tokens();
    int from = tokens.starts[start];
    int to = length == 0 ? from : tokens.ends[start + length - 1];
    int enough = Math.min(to, from + 2 * SHOWN_CODE_POINTS + 2);
    String text = derivations.source().text().substring(from, enough);
    return Escapes.json(Escapes.shorten(text, SHOWN_CODE_POINTS));
  }

  private List<Reading> readings(int node) {
    List<Reading> readings = new ArrayList<>();
    for (int pack = forest.firstPack(node); pack < forest.endPack(node); pack++) {
      int production = forest.transition(pack).production();
      if (production == Transition.NONE) {
        readings.add(new Reading(REST, node, pack));
      } else {
        int body = forest.left(pack);
        for (int first = forest.firstPack(body); first < forest.endPack(body); first++) {
          readings.add(new Reading(name(production), body, first));
        }
      }
    }
    return readings;
  }

  private String name(int index) {
    var production = forest.network().model().productions().get(index);
    RuleAlternative alternative = production.alternative();
    return alternative == null
        ? derivations.lexicon().types().get(production.joinedType()).name()
        : alternative.rule() + (alternative.label() == null ? "" : " #" + alternative.label());
  }

  private void addChildren(Vertex parent, Reading reading, int first) {
    int node = reading.node();
    int start = forest.length(node) > 0 ? forest.start(node) : first;
    for (int pack = reading.pack(); !forest.transition(pack).isEnd(); ) {
      int rest = forest.right(pack);
      int length = forest.length(node) - forest.length(rest);
      parent.children.add(vertex(new Place(forest.left(pack), start, length)));
      start += length;
      node = rest;
      pack = forest.firstPack(rest);
      if (forest.endPack(rest) - pack > 1) {
        parent.children.add(vertex(new Place(rest, start, forest.length(rest))));
        return;
      }
    }
  }

  private static String caption(Vertex vertex) {
    return vertex.kind == Kind.MARK ? vertex.name + " of " + vertex.text : vertex.name;
  }

  /** The graph as a tree, in which a vertex that was met before is only named. */
  public Outline outline() {
    List<Line> lines = new ArrayList<>();
    BitSet met = new BitSet();
    ArrayDeque<Vertex> pending = new ArrayDeque<>(List.of(vertices.get(0)));
    ArrayDeque<Integer> depths = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      Vertex vertex = pending.pop();
      int depth = depths.pop();
      if (met.get(vertex.number) && !vertex.children.isEmpty()) {
        String joint = vertex.kind == Kind.MARK ? " of " : " ";
        lines.add(new Line(depth, Kind.SHARED, vertex.name + joint + vertex.text));
        continue;
      }
      met.set(vertex.number);
      lines.add(new Line(depth, vertex.kind, caption(vertex)));
      for (int i = vertex.children.size() - 1; i >= 0; i--) {
        pending.push(vertex.children.get(i));
        depths.push(depth + 1);
      }
    }
    return new Outline(lines);
  }

  public String dot() {
    StringBuilder out = new StringBuilder("digraph forest {\n  ordering=out;\n");
    for (Vertex vertex : vertices) {
      boolean isMark = vertex.kind == Kind.MARK;
      out.append("  n" + vertex.number + " [label=" + Escapes.dot(caption(vertex)));
      out.append(vertex.kind == Kind.TOKEN ? ", shape=box" : "");
      out.append(isMark ? ", shape=hexagon, style=filled, fillcolor=orange];\n" : "];\n");
      for (Vertex child : vertex.children) {
        out.append("  n" + vertex.number + " -> n" + child.number);
        out.append(isMark ? " [style=dashed];\n" : ";\n");
      }
    }
    return out.append('}').toString();
  }
}
