package dev.cuttree.formats.internal.source;

import org.jspecify.annotations.Nullable;

/** The files inside a workbook, which are read in an order of the reader's choosing. */
public interface Parts {
  /** The part at a path, or null. The caller closes it. */
  @Nullable Source open(String path);
}
