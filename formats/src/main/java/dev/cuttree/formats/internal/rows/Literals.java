package dev.cuttree.formats.internal.rows;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's tuples, lists and dictionaries, as {@code print} and NetworkX write them. */
public final class Literals {
  /** Such as {@code np.float64(3.0)}, {@code Decimal('1.5')} or {@code array([3])}. */
  private static final Pattern WRAPPER = Pattern.compile("([A-Za-z_][\\w.]*)\\((.*)\\)");

  private static final int MAX_WRAPPERS = 4;

  private Literals() {}

  /**
   * Splits at the separators that stand outside brackets and quotes; a space stands for any run of
   * blanks. Gives null if the brackets or quotes do not pair up.
   */
  public static @Nullable List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if ((c == '\'' || c == '"')
          && (i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1)))) {
        quote = c;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (depth == 0 && (c == separator || (separator == ' ' && c == '\t'))) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(Math.min(start, text.length())).strip());
    if (separator == ' ') {
      parts.removeIf(String::isEmpty);
    }
    return depth == 0 && quote == 0 ? parts : null;
  }

  /** The items of a tuple, list or set that is the whole of {@code text}, or null. */
  public static @Nullable List<String> items(String text) {
    int kind = text.length() < 2 ? -1 : "([{".indexOf(text.charAt(0));
    if (kind < 0 || text.charAt(text.length() - 1) != ")]}".charAt(kind)) {
      return null;
    }
    return split(text.substring(1, text.length() - 1), ',');
  }

  public static boolean isDictionary(String text) {
    if (!text.startsWith("{") || !text.endsWith("}")) {
      return false;
    }
    char first = text.substring(1).stripLeading().charAt(0);
    return first == '}'
        || ((first == '\'' || first == '"' || text.startsWith("{np.")) && text.contains(":"));
  }

  /** The entries of a dictionary, with their values as {@link #value} gives them. */
  public static Map<String, String> entries(String dictionary) {
    List<String> items = items(dictionary);
    if (items == null) {
      throw new BadValueException(
          "the attributes " + quote(dictionary) + " are not a whole dictionary");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (String item : items) {
      List<String> parts = split(item, ':');
      if (parts != null && parts.size() > 2) {
        throw new BadValueException("the attributes " + quote(dictionary) + " lack a comma");
      } else if (parts != null && parts.size() > 1) {
        entries.put(value(parts.get(0)), value(parts.get(1)));
      }
    }
    return entries;
  }

  /** A value without its quotes and wrappers. None is empty. */
  public static String value(String literal) {
    String value = literal;
    for (int layer = 0; layer < MAX_WRAPPERS && value.endsWith(")"); layer++) {
      Matcher wrapper = WRAPPER.matcher(value);
      List<String> arguments = wrapper.matches() ? split(wrapper.group(2), ',') : null;
      if (arguments == null || wrapper.group(1).endsWith("Fraction")) {
        break;
      }
      if (wrapper.group(1).startsWith("datetime.") && arguments.size() > 2) {
        return date(arguments, value);
      }
      List<String> array = items(arguments.get(0));
      value = array != null && array.size() == 1 ? array.get(0) : arguments.get(0);
    }
    return value.equals("None") || value.equals("null") ? "" : unquoted(value);
  }

  /**
   * The arguments of datetime as a date. With a zone other than UTC it stays as it is, and unread.
   */
  private static String date(List<String> arguments, String whole) {
    long[] part = new long[7];
    String zone = "";
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (argument.toLowerCase(Locale.ROOT).matches("tzinfo=.*utc\\W*")) {
        zone = "Z";
      } else if (i >= part.length || Decimals.digits(argument) < 0) {
        return whole;
      } else {
        part[i] = Decimals.digits(argument);
      }
    }
    return String.format(
        Locale.ROOT,
        "%04d-%02d-%02dT%02d:%02d:%02d.%06d%s",
        part[0],
        part[1],
        part[2],
        part[3],
        part[4],
        part[5],
        part[6],
        zone);
  }

  public static String unquoted(String text) {
    boolean quoted =
        text.length() > 1
            && "'\"".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    if (!quoted) {
      return text;
    }
    String inner = text.substring(1, text.length() - 1);
    return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\(['\"\\\\])", "$1");
  }
}
