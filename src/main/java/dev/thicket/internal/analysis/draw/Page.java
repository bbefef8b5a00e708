package dev.thicket.internal.analysis.draw;

import static dev.thicket.internal.base.text.Escapes.html;

import dev.thicket.internal.analysis.example.Outline;

/** The frame and the styles of every page. */
public final class Page {
  private static final String STYLE =
      """
      :root { color-scheme: light dark; --paper: #fff; --ink: #1f2a24; --faint: #66756c;
        --line: #93a398; --panel: #f6f8f5; --rule: #e1eee2; --token: #fff6dc; --mark: #c2410c; }
      @media (prefers-color-scheme: dark) { :root { --paper: #151a17; --ink: #e3eae5;
        --faint: #9aa9a0; --line: #5d6e63; --panel: #1d2420; --rule: #274031; --token: #453b1c;
        --mark: #fb923c; } }
      body { margin: 1.5rem 2rem; background: var(--paper); color: var(--ink);
        font: 15px/1.5 system-ui, sans-serif; }
      h1 { font-size: 1.5rem; margin: 0 0 .5rem; } h2 { font-size: 1.2rem; margin: 1.5rem 0 .5rem; }
      h3 { font-size: 1rem; margin: 0; } p { margin: .4rem 0; } a { color: inherit; }
      code, svg text { font: 13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
      code { white-space: pre-wrap; } small, dt { color: var(--faint); font-weight: normal; }
      dl { display: flex; flex-wrap: wrap; gap: .3rem 1.6rem; margin: .6rem 0; } dd { margin: 0; }
      section { background: var(--panel); border-radius: 8px; padding: .8rem 1rem; margin: .8rem 0; }
      section:target { outline: 2px solid var(--mark); }
      .pair { display: grid; grid-template-columns: 1fr 1fr; gap: .8rem; margin: .6rem 0; }
      .pair > div { background: var(--paper); border-radius: 6px; padding: .4rem .8rem; min-width: 0; }
      .picture { overflow-x: auto; } b.mark { color: var(--mark); }
      svg { display: block; } svg path { fill: none; stroke: var(--line); stroke-width: 1.5; }
      svg text { fill: var(--ink); text-anchor: middle; dominant-baseline: central; white-space: pre; }
      svg rect { stroke: var(--line); } .rule rect { fill: var(--rule); }
      .token rect { fill: var(--token); } .shared rect { fill: none; stroke-opacity: .5; }
      .mark rect { fill: var(--mark); stroke: none; } .mark text { fill: var(--paper); }
      .note text { fill: var(--faint); } .note rect { fill: none; stroke: none; }
      """;

  private Page() {}

  /** A page with one tree. The title and the caption are text. */
  public static String of(String title, String caption, Outline tree) {
    return of(title, "<p>" + html(caption.strip()) + "</p>\n" + TreePicture.of(tree));
  }

  /** The title is text, and the body is markup. */
  static String of(String title, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <style>
        %2$s</style>
        </head>
        <body>
        <h1>%1$s</h1>
        %3$s
        </body>
        </html>"""
        .formatted(html(title), STYLE, body);
  }
}
