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
    String flaw = JsonInput.flaw(value);
    if (flaw != null) {
      throw new BadValueException(flaw);
    }
    String text = new String(JsonInput.withoutByteOrderMark(value), UTF_8);
    if (text.startsWith("{") || text.startsWith("[")) {
      throw new BadValueException("this looks like JSON; set --source-format json or debezium");
    }
    List<List<String>> lines = lines(text);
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
    } else if (cells.size() < 2 || cells.size() > UNSTATED.size() + 1) {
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

  private static List<List<String>> lines(String text) {
    String bare = text.indexOf('"') < 0 ? text : text.replaceAll("\"[^\"]*+\"", "");
    char separator =
        (char) SEPARATORS.chars().filter(c -> bare.indexOf(c) >= 0).findFirst().orElse(' ');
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
