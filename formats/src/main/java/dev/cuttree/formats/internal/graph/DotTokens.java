package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.ReadException;

/** The tokens of Graphviz's DOT, one ahead, without the comments between them. */
final class DotTokens {
  private static final String MARKS = "{}[]=;,:+";

  private final Cursor text;
  private final StringBuilder token = new StringBuilder();

  /** The token ahead, which is empty at the end. */
  private String ahead = "";

  private boolean isName;
  private boolean quoted;

  /** A dash that ended a name and starts the next token. */
  private boolean dash;

  DotTokens(Cursor text) {
    this.text = text;
    text.nextLine();
    advance();
  }

  boolean atEnd() {
    return ahead.isEmpty() && !isName;
  }

  /** Whether a mark or a keyword is ahead. In quotes it would be a name. */
  boolean at(String word) {
    return !quoted && ahead.equalsIgnoreCase(word);
  }

  boolean atName() {
    return isName;
  }

  /** Moves past a mark or keyword if it is ahead, and says whether it was. */
  boolean take(String word) {
    boolean found = at(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw unexpected(word);
    }
  }

  String name() {
    if (!isName) {
      throw unexpected("a name");
    }
    StringBuilder name = new StringBuilder(ahead);
    advance();
    while (take("+")) {
      name.append(ahead);
      advance();
    }
    return name.toString();
  }

  private ReadException unexpected(String expected) {
    return text.error(
        "expected "
            + expected
            + ", found "
            + (atEnd() ? "the end; is the file truncated?" : quote(ahead)));
  }

  private void advance() {
    token.setLength(0);
    quoted = false;
    isName = false;
    int c = dash ? '-' : skipGap();
    if (c == '"' || c == '<') {
      readQuoted(c == '<');
    } else if (c != Cursor.END && MARKS.indexOf(c) >= 0) {
      keep();
    } else if (c != Cursor.END) {
      readBare(c);
    }
    ahead = token.toString();
  }

  private void readBare(int first) {
    if (dash) {
      token.append('-');
    } else {
      keep();
    }
    dash = false;
    if (first == '-' && (text.peek() == '-' || text.peek() == '>')) {
      keep();
      return;
    }
    isName = true;
    while (!text.atLineEnd() && (MARKS + " \t\"</").indexOf(text.peek()) < 0 && !dash) {
      if (text.peek() != '-') {
        keep();
      } else {
        // Graphviz allows no dash inside a bare name, but 1e-3 and ann-lee can mean nothing else.
        text.advance();
        dash = text.peek() == '-' || text.peek() == '>';
        token.append(dash ? "" : "-");
      }
    }
  }

  private void readQuoted(boolean html) {
    long start = text.line();
    quoted = true;
    isName = true;
    text.advance();
    int depth = 1;
    while (true) {
      int c = text.peek();
      if (text.atLineEnd()) {
        if (!text.nextLine() || token.length() >= Cursor.MAX_LINE) {
          throw text.errorAt(start, "a quote is not closed");
        }
        token.append('\n');
        continue;
      }
      depth += html ? (c == '<' ? 1 : c == '>' ? -1 : 0) : c == '"' ? -1 : 0;
      if (depth == 0) {
        text.advance();
        return;
      } else if (c == '\\' && !html) {
        readEscape();
      } else {
        keep();
      }
    }
  }

  private void readEscape() {
    text.advance();
    if (text.atLineEnd()) {
      text.nextLine();
    } else {
      token.append(text.peek() == '"' ? "" : "\\");
      keep();
    }
  }

  /** Moves past blanks and comments, and gives the character that follows. */
  private int skipGap() {
    while (true) {
      if (!text.hasWord() || text.peek() == '#') {
        if (!text.nextLine()) {
          return Cursor.END;
        }
      } else if (text.peek() != '/') {
        return text.peek();
      } else {
        text.advance();
        if (text.peek() == '/') {
          text.restOfLine();
        } else if (text.peek() == '*') {
          skipBlockComment();
        } else {
          throw text.error("a / outside quotes");
        }
      }
    }
  }

  private void skipBlockComment() {
    long start = text.line();
    text.advance();
    for (int before = 0; true; ) {
      int c = text.peek();
      if (!text.atLineEnd()) {
        text.advance();
      } else if (!text.nextLine()) {
        throw text.errorAt(start, "a comment is not closed");
      }
      if (before == '*' && c == '/') {
        return;
      }
      before = c;
    }
  }

  private void keep() {
    if (token.length() >= Cursor.MAX_LINE) {
      throw text.tooLong(text.line());
    }
    token.append((char) text.peek());
    text.advance();
  }
}
