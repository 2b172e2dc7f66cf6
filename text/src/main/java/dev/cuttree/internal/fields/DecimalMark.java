package dev.cuttree.internal.fields;

/** What separates a number's whole part from its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
