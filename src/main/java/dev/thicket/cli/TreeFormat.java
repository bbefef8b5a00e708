package dev.thicket.cli;

import dev.thicket.Cursor;
import dev.thicket.Tree;
import dev.thicket.internal.analysis.draw.Page;
import dev.thicket.internal.analysis.example.Outline;
import dev.thicket.internal.base.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to print a tree. None recurses. */
enum TreeFormat {
  SEXP,
  TEXT,
  JSON,
  DOT,
  HTML;

  static final String HELP = "sexp (the default), text, json, dot or html.";

  /** Deeper lines show their depth as a number, so that the outline's size stays linear. */
  private static final int MAX_INDENT = 64;

  static final int SHOWN_CODE_POINTS = 200;

  String render(Tree tree) {
    return switch (this) {
      case SEXP -> tree.toString();
      case TEXT -> outline(tree.cursor());
      case JSON -> json(tree.cursor());
      case DOT -> dot(tree.cursor());
      case HTML ->
          Page.of("Tree", Escapes.shorten(tree.text(), SHOWN_CODE_POINTS), nodes(tree.cursor()));
    };
  }

  private static String outline(Cursor cursor) {
    StringBuilder out = new StringBuilder();
    do {
      int depth = cursor.depth();
      out.append(depth == 0 ? "" : System.lineSeparator())
          .append("  ".repeat(Math.min(depth, MAX_INDENT)));
      out.append(depth > MAX_INDENT ? "[" + depth + "] " : "");
      out.append(cursor.field() == null ? "" : cursor.field() + ": ").append(caption(cursor));
    } while (cursor.next());
    return out.toString();
  }

  private static String caption(Cursor cursor) {
    if (!cursor.isToken()) {
      return cursor.name() + (cursor.label() == null ? "" : " #" + cursor.label());
    } else if (cursor.isMissing()) {
      return Escapes.forTerminal("missing " + cursor.name());
    }
    String name = cursor.isError() ? "error" : cursor.name();
    String type = name.startsWith("'") ? "" : name + " ";
    return Escapes.forTerminal(type + Escapes.json(cursor.tree().text()));
  }

  private static String json(Cursor cursor) {
    StringBuilder out = new StringBuilder();
    while (true) {
      out.append(cursor.isToken() ? "{\"token\":" : "{\"rule\":")
          .append(Escapes.json(cursor.name()));
      member(out, "label", cursor.label());
      member(out, "field", cursor.field());
      out.append(",\"start\":").append(cursor.start()).append(",\"end\":").append(cursor.end());
      if (cursor.isToken()) {
        member(out, "text", cursor.tree().text());
        out.append(cursor.isMissing() ? ",\"missing\":true" : "");
        out.append(cursor.isError() ? ",\"error\":true" : "");
      } else {
        out.append(",\"children\":[");
        if (cursor.firstChild()) {
          continue;
        }
        out.append(']');
      }
      out.append('}');
      while (!cursor.nextSibling()) {
        if (!cursor.parent()) {
          return out.toString();
        }
        out.append("]}");
      }
      out.append(',');
    }
  }

  private static void member(StringBuilder out, String name, @Nullable String value) {
    if (value != null) {
      out.append(",\"").append(name).append("\":").append(Escapes.json(value));
    }
  }

  private static String dot(Cursor cursor) {
    StringBuilder out = new StringBuilder("digraph tree {\n  ordering=out;\n");
    List<Integer> path = new ArrayList<>();
    int id = 0;
    do {
      path.subList(cursor.depth(), path.size()).clear();
      out.append("  n").append(id).append(" [label=").append(Escapes.dot(caption(cursor)));
      out.append(cursor.isToken() ? ", shape=box];\n" : "];\n");
      if (!path.isEmpty()) {
        String field = cursor.field();
        out.append("  n").append(path.get(path.size() - 1)).append(" -> n").append(id);
        out.append(field == null ? ";\n" : " [label=" + Escapes.dot(field) + "];\n");
      }
      path.add(id++);
    } while (cursor.next());
    return out.append('}').toString();
  }

  private static Outline nodes(Cursor cursor) {
    List<Outline.Line> lines = new ArrayList<>();
    do {
      Outline.Kind kind = cursor.isToken() ? Outline.Kind.TOKEN : Outline.Kind.RULE;
      String field = cursor.field() == null ? "" : cursor.field() + ": ";
      lines.add(new Outline.Line(cursor.depth(), kind, field + caption(cursor)));
    } while (cursor.next());
    return new Outline(lines);
  }
}
