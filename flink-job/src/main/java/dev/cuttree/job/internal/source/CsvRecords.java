package dev.cuttree.job.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.row.JsonInput;
import dev.cuttree.job.internal.row.RowReader;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.SourceFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The format {@code csv}: a line per record, whose columns go by position. */
final class CsvRecords {
  /** The first of these that a line has outside quotes parts its cells, and otherwise spaces do. */
  private static final String SEPARATORS = "\t,;|";

  private static final CsvMapper CSV =
      CsvMapper.builder()
          .enable(
              CsvParser.Feature.WRAP_AS_ARRAY,
              CsvParser.Feature.TRIM_SPACES,
              CsvParser.Feature.SKIP_EMPTY_LINES)
          .build();
  private static final List<String> UNSTATED = List.of("u,v", "u,v,time", "u,v,weight,time");
  private static final int MOST_COLUMNS = UNSTATED.size() + 1;

  /** The stated columns, or else those of a file without a header, by their count less two. */
  private final List<RowReader> readers;

  CsvRecords(SourceFields stated, Function<SourceFields, RowReader> reader) {
    readers =
        stated.names().isEmpty()
            ? UNSTATED.stream().map(SourceFields::parse).map(reader).toList()
            : List.of(reader.apply(stated));
  }

  /**
   * A header is looked for only where a file's first line would land, at the start of a partition.
   */
  void read(byte[] value, boolean first, Parts out) {
    String text = new String(JsonInput.text(value), UTF_8);
    if (text.startsWith("{") || text.startsWith("[")) {
      throw new BadValueException("this looks like JSON; set --source-format json or debezium");
    }
    String separators = separatorsOf(text);
    List<List<String>> lines = lines(text, separators.isEmpty() ? ' ' : separators.charAt(0));
    if (lines.size() == 1 && lines.get(0).size() == 2) {
      refuseIfPartedOtherwise(text, separators);
    }
    for (int i = 0; i < lines.size(); i++) {
      int index = lines.size() == 1 ? -1 : i;
      try {
        out.edge(index, edge(lines.get(i), first && i == 0));
      } catch (BadValueException e) {
        out.flaw(index, e.reason(), index < 0 ? null : String.join(",", lines.get(i)));
      }
    }
  }

  private EdgeEvent edge(List<String> cells, boolean first) {
    if (first && isHeader(cells)) {
      throw new BadValueException(
          "this looks like a header, which is no edge; columns go by position, as in --source-fields u,v,-,time");
    } else if (readers.size() == 1) {
      return readers.get(0).read(cells);
    } else if (cells.size() == MOST_COLUMNS + 1 && cells.get(MOST_COLUMNS).isEmpty()) {
      return edge(cells.subList(0, MOST_COLUMNS), false);
    } else if (cells.size() == MOST_COLUMNS && cells.get(MOST_COLUMNS - 1).isEmpty()) {
      throw new BadValueException(
          "the last column is empty, so the third may be a weight or a time; say which, as in --source-fields u,v,time");
    } else if (cells.size() < 2 || cells.size() > MOST_COLUMNS) {
      throw new BadValueException(
          "the line has "
              + Words.count(cells.size(), "column", "columns")
              + "; say which are which, as in --source-fields u,v,-,time");
    }
    return readers.get(cells.size() - 2).read(cells);
  }

  private static boolean isHeader(List<String> cells) {
    EndNames ends =
        FieldRoles.ends(cells.stream().limit(100).map(FieldName::of).toList(), field -> List.of());
    return ends != null
        && ends.evidence() != EndNames.Evidence.TWINS
        && cells.stream().noneMatch(Decimals::isNumber);
  }

  /**
   * Two cells may be a longer line with a separator in a name. Bars prove nothing, as ids such as
   * {@code auth0|12} have them.
   */
  private void refuseIfPartedOtherwise(String text, String separators) {
    for (int i = 1; i < separators.length(); i++) {
      if (separators.charAt(i) != '|' && isLongerEdge(text, separators.charAt(i))) {
        throw new BadValueException(
            "the line is one edge if parted at '"
                + separators.charAt(i)
                + "', and another if not; put its names in quotes");
      }
    }
  }

  private boolean isLongerEdge(String text, char separator) {
    try {
      List<String> cells = lines(text, separator).get(0);
      edge(cells, false);
      return cells.size() > 2;
    } catch (BadValueException e) {
      return false;
    }
  }

  private static String separatorsOf(String text) {
    String bare = text.indexOf('"') < 0 ? text : text.replaceAll("\"[^\"]*+\"", "");
    StringBuilder found = new StringBuilder();
    SEPARATORS.chars().filter(c -> bare.indexOf(c) >= 0).forEach(found::appendCodePoint);
    return found.toString();
  }

  private static List<List<String>> lines(String text, char separator) {
    CsvSchema dialect = CsvSchema.emptySchema().withColumnSeparator(separator);
    List<List<String>> lines = new ArrayList<>();
    try (MappingIterator<List<String>> rows =
        CSV.readerForListOf(String.class).with(dialect).readValues(text)) {
      while (rows.hasNextValue()) {
        List<String> cells = rows.nextValue();
        lines.add(
            separator == ' ' ? cells.stream().filter(cell -> !cell.isEmpty()).toList() : cells);
        if (lines.size() > Limits.BAD_EDGES) {
          throw new BadValueException(
              "past the limit of " + Limits.BAD_EDGES + " lines in a record");
        }
      }
    } catch (IOException e) {
      throw new BadValueException("not valid CSV: a quote is out of place, or is never closed");
    }
    return lines;
  }
}
