package dev.cuttree.formats.internal.rows;

import java.util.List;

/** One way of writing a row on a line. */
interface Dialect {
  /** The fields of a line, or none if it is no row. */
  List<String> split(String line);
}
