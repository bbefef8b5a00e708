package dev.thicket.internal.analysis.draw;

import static dev.thicket.internal.base.text.Escapes.html;

import dev.thicket.internal.analysis.conflict.Explanation;
import dev.thicket.internal.analysis.conflict.Explanation.Way;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.List;
import java.util.Map;

/** One page about a grammar: its engine, its conflicts and its rules. */
public final class AnalysisPage {
  private final Definition definition;
  private final List<Rule> rules;
  private final List<String> names;
  private final StringBuilder out = new StringBuilder();

  public AnalysisPage(Definition definition) {
    this.definition = definition;
    rules = WrittenRules.of(definition);
    names = definition.rules().stream().map(Rule::name).toList();
  }

  /** Leaves out the figures that are 0, most of which count work on inputs. */
  public AnalysisPage engine(String engine, String reason, Map<String, Long> figures) {
    out.append(
        "<p>Runs on the <b>%s</b> engine: %s.</p>\n<dl>".formatted(html(engine), html(reason)));
    figures.entrySet().stream()
        .filter(figure -> figure.getValue() != 0)
        .map(
            figure ->
                "<div><dt>"
                    + html(figure.getKey())
                    + "</dt><dd>"
                    + figure.getValue()
                    + "</dd></div>")
        .forEach(out::append);
    out.append("</dl>\n");
    return this;
  }

  /** Adds the conflicts, after a remark in plain text. */
  public AnalysisPage conflicts(String remark, List<Explanation> conflicts) {
    out.append("<h2>Conflicts</h2>\n<p>").append(html(remark)).append("</p>\n");
    for (Explanation conflict : conflicts) {
      out.append("<section><h3>").append(html(conflict.title()));
      out.append(" <small>").append(place(conflict)).append("</small></h3>\n<div class=\"pair\">");
      conflict.ways().forEach(this::way);
      out.append("</div>\n");
      out.append("<p>")
          .append(html(conflict.advice().replace('\n', ' ')))
          .append("</p></section>\n");
    }
    return this;
  }

  private String place(Explanation conflict) {
    return conflict.ended().stream()
        .map(RuleAlternative::rule)
        .map(rule -> link(rule, conflict.place()))
        .findFirst()
        .orElse("");
  }

  private String link(String rule, String text) {
    return "<a href=\"#" + Railroad.anchor(names.indexOf(rule)) + "\">" + html(text) + "</a>";
  }

  private void way(Way way) {
    String origin = way.origin();
    out.append(
        """
        <div><p><b>%s</b> <code>%s</code></p>
        <p><small>%s</small> <code>%s <b class="mark">•</b> %s</code></p>
        %s%s</div>
        """
            .formatted(
                way.action(),
                html(way.item()),
                way.input().isText() ? "input" : "tokens",
                html(way.input().before(way.fork())),
                html(way.input().from(way.fork())),
                TreePicture.of(way.tree()),
                origin == null
                    ? ""
                    : "<p><small>lookahead from</small> <code>" + html(origin) + "</code></p>"));
  }

  /** Adds the rules, and ends the page. */
  public String finish(String title) {
    out.append("<h2>Rules</h2>\n");
    Railroad railroad = new Railroad(definition);
    for (Rule rule : rules) {
      out.append(
          "<section id=\""
              + Railroad.anchor(names.indexOf(rule.name()))
              + "\"><h3>"
              + html(rule.name()));
      out.append("</h3>\n").append(railroad.draw(rule)).append("</section>\n");
    }
    return Page.of(title, out.toString());
  }
}
