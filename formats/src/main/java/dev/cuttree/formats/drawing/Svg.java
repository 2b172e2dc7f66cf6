package dev.cuttree.formats.drawing;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** An SVG picture in the making, with the one style that all pictures share. */
final class Svg {
  private static final String STYLE =
      "text{font:12px sans-serif;fill:#1f2933;white-space:pre}"
          + ".title{font-size:15px;font-weight:bold}.quiet{fill:#616e7c}"
          + ".middle{text-anchor:middle}.end{text-anchor:end}"
          + ".grid{stroke:#e4e7eb}.branch{stroke:#3e4c59;stroke-linecap:square}"
          + "circle{fill:#1d63c7}polygon{fill:#9cc0f0}";

  private final StringBuilder body = new StringBuilder();

  void line(String style, double x1, double y1, double x2, double y2) {
    add(
        "<line class=\"%s\" x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>",
        style, x1, y1, x2, y2);
  }

  void text(String style, double x, double y, String text) {
    add("<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>", style, x, y, escape(text));
  }

  void uprightText(double x, double y, String text) {
    add(
        "<text class=\"middle\" transform=\"translate(%.1f %.1f) rotate(-90)\">%s</text>",
        x, y, escape(text));
  }

  void dot(double x, double y, String tooltip) {
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\"><title>%s</title></circle>",
        x, y, escape(tooltip));
  }

  /** A triangle with its tip at (x, y), open to the right. */
  void wedge(double x, double y, double length, double height) {
    add(
        "<polygon points=\"%.1f,%.1f %.1f,%.1f %.1f,%.1f\"/>",
        x, y, x + length, y - height / 2, x + length, y + height / 2);
  }

  void write(int width, int height, Writer out) throws IOException {
    out.write(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                + " viewBox=\"0 0 %1$d %2$d\">\n<style>%s</style>\n"
                + "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%s</svg>\n",
            width,
            height,
            STYLE,
            body));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** XML cannot hold most control characters at all, so they become Unicode's pictures of them. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else if (c < ' ') {
                escaped.appendCodePoint(0x2400 + c);
              } else {
                escaped.appendCodePoint(c == 0xfffe || c == 0xffff ? 0xfffd : c);
              }
            });
    return escaped.toString();
  }
}
