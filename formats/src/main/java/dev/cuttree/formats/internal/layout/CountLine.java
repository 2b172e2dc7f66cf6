package dev.cuttree.formats.internal.layout;

import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.Decimals;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A first line that may hold the numbers of vertices and edges, as in programming contests.
 *
 * @param rows how many rows the counts take
 * @param edges the declared number of edges, or -1
 */
public record CountLine(long line, int rows, long vertices, long edges) {
  private static final Pattern WORDED =
      Pattern.compile(
          "(?i)(n|nodes|vertices)\\W+\\d+\\W+(m|edges|links|arcs)\\W+\\d+|\\d+ (nodes|vertices)\\W+\\d+ (edges|links|arcs)");

  /** What the first rows would declare if they were counts, or null if they cannot be. */
  public static @Nullable CountLine of(Sample sample) {
    if (sample.size() < 2) {
      return null;
    }
    Row first = sample.row(0);
    String text = String.join(" ", first.from(0));
    boolean worded =
        !Decimals.isNumber(text.replace(" ", ""))
            && sample.from(1).isWholeNumbers(0)
            && WORDED.matcher(text).matches();
    long[] numbers =
        (worded
                ? Arrays.stream(text.split("\\D+", -1)).filter(it -> !it.isEmpty())
                : first.from(0).stream())
            .mapToLong(Decimals::digits)
            .toArray();
    if (numbers.length > 3
        || Arrays.stream(numbers).anyMatch(number -> number < 0)
        || numbers[0] < 2) {
      return null;
    }
    if (numbers.length > 1) {
      // A matrix's size is its rows, its columns and its entries.
      return new CountLine(
          first.line(),
          1,
          numbers[0],
          numbers[numbers.length == 3 && numbers[0] == numbers[1] ? 2 : 1]);
    }
    long second = sample.row(1).width() == 1 ? Decimals.digits(sample.row(1).get(0)) : -1;
    return new CountLine(first.line(), second < 0 ? 1 : 2, numbers[0], second);
  }

  /** Whether the rest of the table leaves no doubt that these are counts. */
  public boolean isCertain(Sample sample) {
    Sample body = sample.from(rows);
    int width = sample.row(0).width();
    if (body.size() == 0 || body.rows().stream().anyMatch(row -> row.width() < 2)) {
      return false;
    }
    if (WORDED.matcher(String.join(" ", sample.row(0).from(0))).matches()) {
      return true;
    }
    if (width == 1) {
      return !sample.whole()
          || edges == body.size()
          || (edges < 0 && (vertices == body.size() || fitsVertices(body)));
    }
    boolean unlike = body.isWords(0) || body.rows().stream().noneMatch(row -> row.width() == width);
    boolean stranger = edges > vertices && !body.distinct(0, 1).contains(Long.toString(edges));
    return fitsVertices(body)
        && (sample.whole()
            ? edges == body.size() && (unlike || stranger)
            : edges >= body.size() && body.isWords(0) && body.isWords(1));
  }

  /** Whether the declared number of vertices is enough for the rows, numbered from 0 or 1. */
  public boolean fitsVertices(Sample body) {
    Set<String> names = body.distinct(0, 1);
    return names.size() <= vertices
        && (names.size() == vertices
            || !body.whole()
            || (vertices <= 2L * names.size() + 2
                && names.stream()
                    .allMatch(it -> Decimals.digits(it) >= 0 && Decimals.digits(it) <= vertices)));
  }

  /**
   * Declares the vertices that no edge touches, where the whole file shows how they are numbered.
   */
  public void declareVertices(Sample body, EdgeSink sink) {
    Set<String> names = body.distinct(0, 1);
    int first = names.contains("0") ? 0 : 1;
    if (body.whole()
        && edges >= 0
        && fitsVertices(body)
        && names.stream()
            .allMatch(
                it -> Decimals.digits(it) >= first && Decimals.digits(it) < first + vertices)) {
      for (long number = first; number < first + vertices; number++) {
        sink.vertex(Long.toString(number));
      }
    }
  }

  /**
   * Whether this many rows are the declared edges, of which one or the other may list each twice.
   */
  public boolean fitsEdges(long count) {
    return count > 2
        && (edges == count || (edges > vertices && (edges == 2 * count || 2 * edges == count)));
  }
}
