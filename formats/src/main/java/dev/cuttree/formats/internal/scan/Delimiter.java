package dev.cuttree.formats.internal.scan;

/** What separates the fields of a row, in the order in which they are tried. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  public final char character;

  Delimiter(char character) {
    this.character = character;
  }
}
