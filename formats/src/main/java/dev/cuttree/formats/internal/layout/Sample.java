package dev.cuttree.formats.internal.layout;

import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.internal.fields.Decimals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first rows of data, and what their columns look like. */
public record Sample(List<Row> rows, boolean whole) {
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}(\\b|T).*");

  /** Whether a field is a number or a date, and so no column's name. */
  static boolean isValue(String field) {
    return !field.isEmpty()
        && (Decimals.isNumber(field)
            || (Character.isDigit(field.charAt(0)) && DATE.matcher(field).matches()));
  }

  static boolean hasValue(Row row) {
    return countValues(row) > 0;
  }

  static int countValues(Row row) {
    int values = 0;
    for (String field : row.fields()) {
      values += isValue(field) ? 1 : 0;
    }
    return values;
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    return rows.get(index);
  }

  public Sample from(int index) {
    return new Sample(rows.subList(index, rows.size()), whole);
  }

  /** The width of the widest row. */
  public int width() {
    int width = 0;
    for (Row row : rows) {
      width = Math.max(width, row.width());
    }
    return width;
  }

  boolean isEven() {
    int width = width();
    return rows.stream().allMatch(row -> row.width() == width);
  }

  /** A column's fields, without the empty ones. */
  public List<String> values(int column) {
    List<String> values = new ArrayList<>();
    for (Row row : rows) {
      if (!row.get(column).isEmpty()) {
        values.add(row.get(column));
      }
    }
    return values;
  }

  Set<String> distinct(int... columns) {
    Set<String> distinct = new HashSet<>();
    for (int column : columns) {
      distinct.addAll(values(column));
    }
    return distinct;
  }

  /** Whether a column has fields, and each passes the test. */
  public boolean all(int column, Predicate<String> test) {
    List<String> values = values(column);
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  public boolean isNumbers(int column) {
    return all(column, Decimals::isNumber);
  }

  boolean isWholeNumbers(int column) {
    return all(column, field -> Decimals.digits(field) >= 0);
  }

  boolean isWords(int column) {
    return all(column, field -> !isValue(field));
  }

  boolean isUnique(int column) {
    return distinct(column).size() == rows.size();
  }

  /** How many different values two columns share. */
  int shared(int column, int other) {
    Set<String> both = distinct(column);
    both.retainAll(distinct(other));
    return both.size();
  }

  /** Whether a column counts its rows, from 0 or 1. */
  boolean isCounter(int column) {
    long first = rows.isEmpty() ? -1 : Decimals.digits(row(0).get(column));
    return (first == 0 || first == 1)
        && IntStream.range(0, size())
            .allMatch(i -> Decimals.digits(row(i).get(column)) == first + i);
  }

  /** Whether a column of plain numbers never falls. */
  boolean isRising(int column) {
    double last = Double.NEGATIVE_INFINITY;
    for (String field : values(column)) {
      double value = field.matches("\\d+(\\.\\d*)?") ? Double.parseDouble(field) : Double.NaN;
      if (!(value >= last)) {
        return false;
      }
      last = value;
    }
    return true;
  }
}
