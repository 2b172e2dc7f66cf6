package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are tuples, such as {@code ('a', 'b')}, or whose names are, as in {@code (0, 0) (0,
 * 1)}.
 */
record Bracketed(char separator) implements Dialect {
  private static final Pattern GROUP =
      Pattern.compile("\\([^(),]*,[^()]*\\)|^\\[+[^\\[\\]]{0,100}\\d[ ,][^\\[\\]]*+\\]+,?$");

  static @Nullable Bracketed detect(List<String> lines) {
    if (lines.stream().allMatch(line -> line.matches("'[^']*' +'[^']*'( .*)?"))
        && lines.stream().anyMatch(line -> line.matches("('[^']*' +)?'[^' ]+ [^']*'.*"))) {
      return new Bracketed(' ');
    }
    List<String> grouped =
        lines.stream()
            .map(String::strip)
            .filter(
                line -> line.indexOf('\t') < 0 && (line.indexOf('(') >= 0 || line.startsWith("[")))
            .filter(
                line ->
                    (line.indexOf('"') < 0 || line.startsWith("(")) && GROUP.matcher(line).find())
            .toList();
    if (grouped.size() * 2 <= lines.size()) {
      return null;
    }
    for (char separator : ";,|".toCharArray()) {
      List<String> parts = Literals.split(withoutComma(grouped.get(0)), separator);
      if (parts != null && parts.size() > 1) {
        return new Bracketed(separator);
      }
    }
    return new Bracketed(' ');
  }

  @Override
  public List<String> split(String line) {
    String bare = withoutComma(line.strip());
    List<String> items = Literals.items(bare);
    if (bare.startsWith("[") && bare.indexOf(',') < 0 && bare.endsWith("]")) {
      // NumPy prints no commas, and opens and closes the whole array on its first and last rows.
      return Fields.ofLine(bare.replace('[', ' ').replace(']', ' '), Delimiter.SPACE);
    } else if (items != null) {
      return items.stream().map(Literals::value).toList();
    }
    List<String> parts = Literals.split(line.strip(), separator);
    return parts != null
        ? parts.stream().map(Literals::unquoted).toList()
        : Arrays.stream(line.strip().split(separator == ' ' ? "\\s+" : "[" + separator + "]", -1))
            .map(String::strip)
            .toList();
  }

  private static String withoutComma(String line) {
    return line.endsWith(",") ? line.substring(0, line.length() - 1) : line;
  }
}
