package dev.thicket.cli;

import static dev.thicket.internal.base.text.Escapes.json;

import dev.thicket.Tree;
import dev.thicket.TreePattern;
import dev.thicket.internal.base.text.Escapes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways to print a match of a pattern. */
enum MatchFormat {
  TEXT,
  JSON;

  String render(String file, TreePattern.Match match, List<String> holes) {
    Tree code = match.tree();
    if (this == TEXT) {
      return Escapes.forTerminal(file)
          + ":"
          + code.line()
          + ":"
          + code.column()
          + ": "
          + forTerminal(code.text());
    }
    return "{\"file\":"
        + json(file)
        + (",\"line\":" + code.line() + ",\"column\":" + code.column())
        + (",\"endLine\":" + code.endLine() + ",\"endColumn\":" + code.endColumn())
        + (",\"start\":" + code.start() + ",\"end\":" + code.end())
        + (",\"rule\":" + json(code.name()) + ",\"text\":" + json(code.text()))
        + holes.stream()
            .map(hole -> json(hole) + ":" + json(match.text(hole)))
            .collect(Collectors.joining(",", ",\"holes\":{", "}}"));
  }

  /** Code with its lines and tabs as they are, and anything else that is invisible spelled out. */
  static String forTerminal(String code) {
    return code.lines()
        .map(
            line ->
                Stream.of(line.split("\t", -1))
                    .map(Escapes::forTerminal)
                    .collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
