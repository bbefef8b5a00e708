package dev.thicket.internal.analysis.draw;

import dev.thicket.internal.base.text.Escapes;

/** The shapes that all pictures are made of. Lengths are in pixels. */
final class Svg {
  static final int BOX_HEIGHT = 24;

  private static final int CHARACTER_WIDTH = 8;
  private static final int PADDING = 16;

  /** From here on, most characters that names and tokens have are drawn twice as wide. */
  private static final int FIRST_WIDE = 0x2E80;

  private Svg() {}

  static int boxWidth(String text) {
    int cells = Escapes.forTerminal(text).codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
    return CHARACTER_WIDTH * cells + PADDING;
  }

  /** A text in a box around a centre. The style is a class of the page's. */
  static String box(String text, String style, long x, long y) {
    int width = boxWidth(text);
    return "<g class=\""
        + style
        + "\"><rect x=\""
        + (x - width / 2)
        + "\" y=\""
        + (y - BOX_HEIGHT / 2)
        + "\" width=\""
        + width
        + "\" height=\""
        + BOX_HEIGHT
        + "\" rx=\""
        + (style.equals("rule") ? 4 : BOX_HEIGHT / 2)
        + "\"/><text x=\""
        + x
        + "\" y=\""
        + y
        + "\">"
        + Escapes.html(text)
        + "</text></g>";
  }

  /** A path of commands and numbers. */
  static String path(Object... parts) {
    StringBuilder out = new StringBuilder("<path d=\"");
    for (Object part : parts) {
      out.append(part).append(' ');
    }
    return out.append("\"/>").toString();
  }

  static String moved(String shapes, int x, int y) {
    return "<g transform=\"translate(" + x + " " + y + ")\">" + shapes + "</g>";
  }

  /** A picture that scrolls if it is wider than the page. */
  static String picture(long width, long height, CharSequence shapes) {
    return "<div class=\"picture\"><svg width=\""
        + width
        + "\" height=\""
        + height
        + "\">"
        + shapes
        + "</svg></div>";
  }
}
