package dev.cuttree.formats.internal.table;

import dev.cuttree.formats.internal.scan.Delimiter;
import java.util.List;

/**
 * How a table is laid out.
 *
 * @param header the names of the columns, or none
 * @param linesAbove how many lines precede the data, the header included
 * @param bipartite whether the two ends are numbered apart, as in KONECT's two-mode networks
 * @param sample the first rows of data
 */
record TableLayout(
    Delimiter delimiter,
    List<String> header,
    Columns columns,
    int linesAbove,
    boolean bipartite,
    List<List<String>> sample) {}
