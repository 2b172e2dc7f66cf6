package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits rows into fields, without the blanks around them. Quoted fields follow RFC 4180. */
public final class Fields implements Dialect {
  private final Delimiter delimiter;
  private final Supplier<@Nullable String> nextLine;
  private @Nullable QuotedRows quoted;

  /** {@code nextLine} is {@link Cursor#continuedLine}, for a quoted field with a line break. */
  public Fields(Delimiter delimiter, Supplier<@Nullable String> nextLine) {
    this.delimiter = delimiter;
    this.nextLine = nextLine;
  }

  /** The fields of a line on its own, or none if its quotes do not close. */
  public static List<String> ofLine(String line, Delimiter delimiter) {
    try {
      return new Fields(delimiter, () -> null).split(line);
    } catch (BadValueException e) {
      return List.of();
    }
  }

  @Override
  public List<String> split(String line) {
    boolean spaces = delimiter == Delimiter.SPACE;
    if (line.indexOf('"') < 0) {
      return spaces ? words(line) : cells(line);
    }
    if (quoted == null) {
      quoted = new QuotedRows(delimiter.character, nextLine);
    }
    List<String> fields = quoted.split(spaces ? line.strip().replace('\t', ' ') : line);
    return spaces ? fields.stream().filter(field -> !field.isEmpty()).toList() : fields;
  }

  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end; (end = line.indexOf(delimiter.character, start)) >= 0; start = end + 1) {
      cells.add(trim(line.substring(start, end)));
    }
    cells.add(trim(line.substring(start)));
    return cells;
  }

  /** A field without the blanks around it, among them the no-break spaces of spreadsheets. */
  public static String trim(String field) {
    int start = 0;
    int end = field.length();
    while (start < end && isSpace(field.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(field.charAt(end - 1))) {
      end--;
    }
    return field.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /**
   * A time of day stays with the date before it, NetworkX's {@code {...}} stays whole, and a lone #
   * after the two ends starts a comment.
   */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int end = 0;
    for (int start = 0; start < line.length(); start = end + 1) {
      end = start;
      boolean attributes = words.size() == 2 && line.charAt(start) == '{';
      while (end < line.length() && (attributes || !Cursor.isBlank(line.charAt(end)))) {
        end++;
      }
      String word = line.substring(start, end);
      if (words.size() >= 2 && word.equals("#")) {
        break;
      } else if (!words.isEmpty() && continuesDate(word, words)) {
        words.add(words.remove(words.size() - 1) + " " + word);
      } else if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words.size() > 4 ? withDateJoined(words) : words;
  }

  private static boolean continuesDate(String word, List<String> words) {
    int colon = word.indexOf(':');
    String before = words.get(words.size() - 1);
    if ((colon == 1 || colon == 2) && Character.isDigit(word.charAt(0))) {
      return words.size() > 2 || (before.indexOf(':') < 0 && Times.isDate(before));
    } else if (word.isEmpty() || before.indexOf(':') < 0) {
      return false;
    }
    // At the start of a row, a word such as PM or CET after the time may as well be a vertex.
    boolean zone =
        word.matches("[+-]\\d\\d:?\\d\\d\\]?|UTC|GMT")
            || (words.size() > 2 && Character.isLetter(word.charAt(0)));
    return zone && Times.isDate(before + " " + word);
  }

  /** A date such as "Fri Mar 1 12:00:00 2024" after the ends, or after a weight, is one field. */
  private static List<String> withDateJoined(List<String> words) {
    for (int start = 2;
        start <= 3 && words.size() >= start + 3 && words.size() <= start + 6;
        start++) {
      List<String> rest = words.subList(start, words.size());
      if (rest.stream().anyMatch(word -> Character.isLetter(word.charAt(0)))
          && Times.isDate(String.join(" ", rest))) {
        return Stream.concat(words.subList(0, start).stream(), Stream.of(String.join(" ", rest)))
            .toList();
      }
    }
    return words;
  }
}
