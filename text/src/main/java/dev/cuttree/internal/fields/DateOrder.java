package dev.cuttree.internal.fields;

/** The order of day, month and year in a date written with numbers alone. */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
