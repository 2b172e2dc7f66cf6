package dev.cuttree.formats.internal.source;

/** The comments, and the Markdown fence, that may stand above JSON or DOT. */
public final class Preamble {
  private Preamble() {}

  /** A text from the first character that is neither blank nor part of its preamble. */
  public static String skip(String text) {
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("/*", at)) {
        at = after("*/", text, at + 2);
      } else if (text.startsWith("#", at)
          || text.startsWith("//", at)
          || text.startsWith("```", at)) {
        at = after("\n", text, at);
      } else {
        break;
      }
    }
    return text.substring(at);
  }

  private static int after(String end, String text, int from) {
    int at = text.indexOf(end, from);
    return at < 0 ? text.length() : at + end.length();
  }
}
