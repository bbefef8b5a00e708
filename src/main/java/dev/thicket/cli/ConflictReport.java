package dev.thicket.cli;

import static dev.thicket.internal.base.text.Escapes.json;
import static java.util.stream.Collectors.joining;

import dev.thicket.internal.analysis.conflict.Conflicts;
import dev.thicket.internal.analysis.conflict.Explanation;
import dev.thicket.internal.analysis.conflict.Explanation.Way;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.lr.table.LrTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first explanations of a grammar's conflicts.
 *
 * @param remark how many there are, as a sentence
 */
record ConflictReport(String remark, List<Explanation> shown) {
  static ConflictReport of(CompiledGrammar grammar, boolean showsEach, long limit) {
    Optional<LrTable> table = grammar.strategy().table();
    if (table.isPresent() && table.get().conflicts().isEmpty()) {
      return new ConflictReport("There are no conflicts.", List.of());
    }
    List<Lazy<Explanation>> all = showsEach ? Conflicts.each(grammar) : Conflicts.byCause(grammar);
    if (all.isEmpty()) {
      return new ConflictReport("The LR tables are too large to explain conflicts.", List.of());
    }
    int count = table.orElseThrow().shiftReduce() + table.orElseThrow().reduceReduce();
    String remark =
        (count == 1 ? "There is 1 conflict" : "There are " + count + " conflicts")
            + (showsEach || count == 1 ? "" : ", with " + all.size() + " cause")
            + (showsEach || all.size() == 1 ? "." : "s.")
            + (all.size() > limit ? " Showing " + limit + "; see more with --limit." : "");
    return new ConflictReport(remark, all.stream().limit(limit).map(Lazy::get).toList());
  }

  String text() {
    return remark + shown.stream().map(conflict -> "\n\n" + conflict).collect(joining());
  }

  String toJson() {
    return array(shown.stream().map(ConflictReport::object));
  }

  private static String object(Explanation conflict) {
    return "{\"kind\":"
        + json(conflict.shifts() ? "shift/reduce" : "reduce/reduce")
        + ",\"count\":"
        + conflict.count()
        + ",\"place\":"
        + json(conflict.place())
        + ",\"tokens\":"
        + array(conflict.tokens().stream().map(token -> json(token)))
        + ",\"ambiguous\":"
        + conflict.isAmbiguous()
        + ",\"readings\":"
        + array(conflict.ways().stream().map(ConflictReport::object))
        + ",\"advice\":"
        + json(conflict.advice())
        + "}";
  }

  private static String object(Way way) {
    String origin = way.origin();
    return "{\"action\":"
        + json(way.action())
        + ",\"item\":"
        + json(way.item())
        + (way.input().isText() ? ",\"input\":" : ",\"tokens\":")
        + json(way.input().text())
        + ",\"offset\":"
        + way.input().tokens().starts[way.fork()]
        + (origin == null ? "" : ",\"origin\":" + json(origin))
        + ",\"tree\":"
        + json(way.tree().toString())
        + "}";
  }

  private static String array(Stream<String> values) {
    return values.collect(joining(",", "[", "]"));
  }
}
