package dev.thicket.internal.result.rewrite;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.result.search.CodePattern;
import dev.thicket.internal.result.search.CodeWithHoles;
import dev.thicket.internal.result.search.CodeWithHoles.Element;
import dev.thicket.internal.result.search.Hole;
import dev.thicket.internal.result.search.NodeMatch;
import java.util.Arrays;
import java.util.List;

/**
 * The code to write for the matches of a pattern, with the pattern's holes in it.
 *
 * <p>Where the template has the same shape as the pattern, the matched code keeps its own layout
 * and comments. To find those places the two are aligned: element by element if they are equally
 * long, and otherwise by their common beginning and end. A gap is kept if both its neighbours are
 * aligned, and the pattern and the template spell it alike.
 */
public final class RewriteTemplate {
  /** In place of an element of the pattern. */
  static final int UNALIGNED = -1;

  private final CodeWithHoles code;

  /** For each element, the element of the pattern whose preceding gap goes before it. */
  private final int[] keptGaps;

  /** Reads a template. It means nothing if a problem was reported. */
  public RewriteTemplate(String text, CodePattern pattern, Problems problems) {
    code = new CodeWithHoles(new Source("template", text), pattern.grammar());
    for (Hole hole : code.holes()) {
      String name = hole.name();
      if (name == null) {
        problems.error(hole.span(), hole.text() + " captures nothing, so a template cannot use it");
      } else if (!pattern.names().contains(name)) {
        problems.error(hole.span(), pattern.unknown(name));
      } else if (hole.limit() != null) {
        problems.error(hole.span(), "a hole is limited in the pattern, and not in the template");
      }
    }
    int[] partners = align(code.elements(), pattern.code().elements());
    keptGaps = new int[partners.length];
    Arrays.fill(keptGaps, UNALIGNED);
    for (int i = 1; i < partners.length; i++) {
      if (partners[i] > 0
          && partners[i - 1] == partners[i] - 1
          && code.gapBefore(i).equals(pattern.code().gapBefore(partners[i]))) {
        keptGaps[i] = partners[i];
      }
    }
  }

  private static int[] align(List<Element> own, List<Element> pattern) {
    int[] partners = new int[own.size()];
    Arrays.fill(partners, UNALIGNED);
    int shift = pattern.size() - own.size();
    int most = Math.min(own.size(), pattern.size());
    int head = 0;
    for (; head < most && (shift == 0 || areAlike(own.get(head), pattern.get(head))); head++) {
      partners[head] = head;
    }
    for (int i = own.size() - 1;
        Math.min(i, i + shift) >= head && areAlike(own.get(i), pattern.get(i + shift));
        i--) {
      partners[i] = i + shift;
    }
    return partners;
  }

  private static boolean areAlike(Element a, Element b) {
    return a.hole() == null ? b.hole() == null && a.text().equals(b.text()) : b.hole() != null;
  }

  /** The edit that writes this template for a match of its pattern. */
  public TextEdit fill(NodeMatch match, TextEdit.Placement placement) {
    return new TemplateWriter(this, match, placement).write();
  }

  CodeWithHoles code() {
    return code;
  }

  int keptGapBefore(int element) {
    return keptGaps[element];
  }
}
