package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.result.rewrite.TextEdit.Claim;
import dev.thicket.internal.result.rewrite.TextEdit.Placement;
import dev.thicket.internal.result.search.CodeWithHoles.Element;
import dev.thicket.internal.result.search.Hole;
import dev.thicket.internal.result.search.NodeIndex;
import dev.thicket.internal.result.search.NodeMatch;
import dev.thicket.internal.result.search.VisibleTokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a template for one match. A line break of the template becomes the file's own, and is
 * followed by the indentation of the matched line. A hole that the template moves to a new line
 * takes its further lines along.
 */
final class TemplateWriter {
  private final RewriteTemplate template;
  private final List<Element> elements;
  private final String templateText;
  private final NodeMatch match;
  private final Placement placement;
  private final Source source;
  private final String input;
  private final StringBuilder out = new StringBuilder();
  private final List<Claim> claims = new ArrayList<>();

  /** The indentation of the line being written; null until the template has begun a line. */
  private @Nullable String indentation;

  TemplateWriter(RewriteTemplate template, NodeMatch match, Placement placement) {
    this.template = template;
    this.match = match;
    this.placement = placement;
    elements = template.code().elements();
    templateText = template.code().source().text();
    source = match.span().source();
    input = source.text();
  }

  TextEdit write() {
    BitSet dropped = surplusCommas();
    int at = 0;
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      int kept =
          placement == Placement.INSTEAD ? template.keptGapBefore(i) : RewriteTemplate.UNALIGNED;
      if (kept != RewriteTemplate.UNALIGNED && !isFilledAnew(i, kept, dropped)) {
        out.append(input, match.end(kept - 1), match.start(kept));
      } else if (!dropped.get(i) && !followsNothing(i, dropped)) {
        copy(at, element.span().start(), true);
      }
      Hole hole = element.hole();
      if (hole != null) {
        writeHole(hole);
      } else if (!dropped.get(i)) {
        copy(element.span().start(), element.span().end(), false);
      }
      at = element.span().end();
    }
    copy(at, templateText.length(), true);
    claims.add(new Claim(0, out.length(), null));
    return new TextEdit(match.span(), placement, out.toString(), claims);
  }

  /** Whether the match had no comma or run at a gap where the template writes one. */
  private boolean isFilledAnew(int element, int kept, BitSet dropped) {
    return (match.isEmpty(kept) && isWritten(element, dropped))
        || (match.isEmpty(kept - 1) && isWritten(element - 1, dropped));
  }

  private boolean isWritten(int element, BitSet dropped) {
    return !dropped.get(element) && !isEmptyRun(element);
  }

  /**
   * The commas that have nothing to separate: beside an empty run, or after one that ends in one.
   */
  private BitSet surplusCommas() {
    BitSet dropped = new BitSet();
    for (int i = 0; i < elements.size(); i++) {
      Hole hole = elements.get(i).hole();
      if (hole == null || !isRun(hole)) {
        continue;
      }
      String text = match.text(elementOf(hole));
      if ((text.isEmpty() || text.endsWith(","))
          && i + 1 < elements.size()
          && elements.get(i + 1).isComma()) {
        dropped.set(i + 1);
      } else if (text.isEmpty()) {
        int before = i - 1;
        while (before >= 0 && (dropped.get(before) || isEmptyRun(before))) {
          before--;
        }
        if (before >= 0 && elements.get(before).isComma()) {
          dropped.set(before);
        }
      }
    }
    return dropped;
  }

  /** Whether the gap before an element goes with a dropped comma and its empty run. */
  private boolean followsNothing(int element, BitSet dropped) {
    return element > 0
        && dropped.get(element - 1)
        && (isEmptyRun(element - 2) || isEmptyRun(element));
  }

  private boolean isEmptyRun(int element) {
    Hole hole = element < 0 ? null : elements.get(element).hole();
    return hole != null && match.isEmpty(elementOf(hole));
  }

  private boolean isRun(Hole hole) {
    return match.pattern().code().elements().get(elementOf(hole)).isRun();
  }

  private int elementOf(Hole hole) {
    return match.pattern().elementOf(Objects.requireNonNull(hole.name()));
  }

  /** Copies part of the template, which may have escapes, and holes inside a token or a comment. */
  private void copy(int start, int end, boolean isGap) {
    int at = start;
    for (Hole hole : template.code().holes()) {
      if (start <= hole.span().start() && hole.span().end() <= end) {
        copyPlain(at, hole.span().start(), isGap);
        out.append(match.text(elementOf(hole)));
        at = hole.span().end();
      }
    }
    copyPlain(at, end, isGap);
  }

  private void copyPlain(int start, int end, boolean isGap) {
    String text = templateText.substring(start, end).replace(Hole.ESCAPE, "$");
    String[] lines = isGap ? text.split("\r\n|\r|\n", -1) : new String[] {text};
    out.append(lines[0]);
    for (int i = 1; i < lines.length; i++) {
      boolean isBlank = lines[i].isEmpty() && i < lines.length - 1;
      String base = isBlank ? "" : indentationOfLineAt(match.span().start());
      out.append(lineBreak()).append(base).append(lines[i]);
      indentation = base + indentationAt(lines[i], 0);
    }
  }

  private void writeHole(Hole hole) {
    int element = elementOf(hole);
    NodeIndex index = match.index();
    int at = match.start(element);
    String old = indentation == null ? "" : indentationOfLineAt(at);
    for (int node : match.nodes(element)) {
      copyCode(at, index.startOffset(node), old);
      int start = out.length();
      at = index.endOffset(node);
      copyCode(index.startOffset(node), at, old);
      claims.add(new Claim(start, out.length(), hole.text()));
    }
    copyCode(at, match.end(element), old);
  }

  /** Copies matched code, with the present indentation for the old one on each further line. */
  private void copyCode(int start, int end, String old) {
    VisibleTokens tokens = match.index().tokens();
    int copied = start;
    for (int at = start; indentation != null && at < end; at++) {
      int next = at + 1;
      if (isLineBreak(input.charAt(at))
          && tokens.start(tokens.firstEndingAfter(at)) > at // A string's lines are its value.
          && input.startsWith(old, next)
          && !isLineBreak(input.charAt(next))) {
        out.append(input, copied, next).append(indentation);
        copied = next + old.length();
      }
    }
    out.append(input, copied, end);
  }

  /** The line break nearest before the match, or else the first after it. */
  private String lineBreak() {
    if (source.line(input.length()) == 1) {
      return "\n";
    }
    int end = startOfLine(Math.max(2, source.line(match.span().start())));
    return input.startsWith("\r\n", end - 2) ? "\r\n" : input.substring(end - 1, end);
  }

  private String indentationOfLineAt(int offset) {
    return indentationAt(input, startOfLine(source.line(offset)));
  }

  private static String indentationAt(String text, int start) {
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Searches by halves, since a scan for each of many matches on one long line is quadratic. */
  private int startOfLine(int line) {
    int low = 0;
    int high = input.length();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (source.line(middle) < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
