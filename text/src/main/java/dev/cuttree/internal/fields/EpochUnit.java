package dev.cuttree.internal.fields;

/** What a time that is a plain number counts. */
public enum EpochUnit {
  S,
  MS,
  US,
  NS,
  /** Days since 1899-12-30, as spreadsheets store dates. */
  SPREADSHEET
}
