package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads GUESS's GDF, as Gephi and Netvizz write it: a table of nodes, then one of edges. */
public final class GdfReader {
  private GdfReader() {}

  public static String read(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    LabelledGraph graph = new LabelledGraph(scan, true);
    List<String> names = List.of();
    boolean edges = false;
    while (text.nextContent('#')) {
      String line = text.restOfLine();
      if (line.matches("(?i)(node|edge)def>.*")) {
        edges = Character.toLowerCase(line.charAt(0)) == 'e';
        // A name is followed by its type, and maybe by a default.
        names =
            Arrays.stream(line.substring(line.indexOf('>') + 1).split(",", -1))
                .map(it -> it.strip().replaceFirst("\\s.*", "").toLowerCase(Locale.ROOT))
                .toList();
        continue;
      } else if (names.isEmpty()) {
        throw text.error("GDF starts with a line such as 'nodedef>name VARCHAR'");
      }
      List<String> fields = Literals.split(line, ',');
      Row row =
          new Row(
              text.line(),
              (fields != null ? fields : List.of(line.split(",", -1)))
                  .stream().map(field -> Literals.unquoted(field.strip())).toList());
      Map<String, String> data = new HashMap<>();
      for (int column = edges ? 2 : 1; column < names.size(); column++) {
        data.put(names.get(column), row.get(column));
      }
      if (edges) {
        graph.edge(
            row.line(),
            row.get(0),
            row.get(1),
            data,
            !data.getOrDefault("directed", "").matches("(?i)true|1"));
      } else {
        graph.node(row.line(), row.get(0), data);
      }
    }
    graph.into(sink);
    return "GDF";
  }
}
