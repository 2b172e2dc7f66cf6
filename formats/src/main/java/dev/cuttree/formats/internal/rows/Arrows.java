package dev.cuttree.formats.internal.rows;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows such as {@code ann -> bo}.
 *
 * @param spacedNames whether names hold spaces, so that a space sets off no further field
 */
record Arrows(boolean spacedNames) implements Dialect {
  private static final Pattern ARROW =
      Pattern.compile(
          "-{1,2}\\[[^\\]]{0,60}\\]-{1,2}>|(?<= )-{1,2}\\w{1,60}-{1,2}>|<-{1,3}>|<=>|-{1,3}>|={1,2}>|<-{1,3}|-{2,3}|[\u2190\u2192\u2194\u27f6\u21d2]| [-\u2013\u2014>] ");
  private static final Pattern WEIGHT =
      Pattern.compile("(?:[:,;\\t(\\[]|  ) ?(?:weight ?[=:] ?)?(\\d[\\d.]*)[)\\]]?$");

  static @Nullable Arrows detect(List<String> lines) {
    int spacedLeft = 0;
    int arrows = 0;
    boolean remarks = true;
    for (String line : lines) {
      boolean possible =
          line.indexOf('-') > 0 || line.indexOf('>') > 0 || line.chars().anyMatch(c -> c > 0x2000);
      Matcher arrow = possible ? ARROW.matcher(line) : null;
      if (arrow != null && arrow.find() && standsAlone(line, arrow)) {
        arrows++;
        remarks &=
            arrow.group().matches("-+| [^>] ")
                && line.substring(0, arrow.start()).strip().contains(" ")
                && !line.substring(arrow.end()).strip().contains(" ");
        spacedLeft += line.substring(0, arrow.start()).strip().contains(" ") ? 1 : 0;
      }
    }
    // A title or a header may lack the arrow.
    // In "ann bo -- colleagues", the dash sets off a remark.
    return arrows > 0 && !remarks && arrows >= lines.size() - (lines.size() > 3 ? 1 : 0)
        ? new Arrows(spacedLeft > 0)
        : null;
  }

  /**
   * Whether an arrow is all that divides its line, and is neither in a name nor a further field.
   */
  private static boolean standsAlone(String line, Matcher arrow) {
    String left = line.substring(0, arrow.start()).strip();
    String right = line.substring(arrow.end()).strip().replaceFirst(";$", "");
    if (left.isEmpty() || right.isEmpty() || left.matches(".*[,;|\\t].*|\\d+ .*")) {
      return false;
    }
    boolean spaced = line.contains(" " + arrow.group().strip() + " ");
    String name = WEIGHT.matcher(right).replaceFirst("");
    boolean dash = arrow.group().matches("-+| . ");
    return spaced
        ? !dash
            || !(name.matches(".*[,;|\\t].+")
                || Decimals.isNumber(right) != Decimals.isNumber(left))
        : !(left + name).matches(".*[\\s,;|].+");
  }

  @Override
  public List<String> split(String line) {
    String bare = line.strip().replaceFirst(";$", "");
    Matcher arrow = ARROW.matcher(bare);
    if (!arrow.find()) {
      return List.of(bare);
    }
    String left = Literals.unquoted(bare.substring(0, arrow.start()).strip());
    String right = bare.substring(arrow.end()).strip();
    boolean backwards = arrow.group().matches("<-+|\u2190");
    if (right.contains(arrow.group())) {
      throw new BadValueException(
          "a second arrow in "
              + quote(bare)
              + "; write an edge a line, or wrap the lines in digraph { } and say --format-in dot");
    }
    List<String> fields = new ArrayList<>(List.of(left));
    Matcher weight = WEIGHT.matcher(right);
    if (weight.find() && weight.start() > 0 && !right.matches("\\d+(, ?\\d+)+")) {
      fields.add(Literals.unquoted(right.substring(0, weight.start()).strip()));
      fields.add(weight.group(1));
    } else if (spacedNames || right.contains(",") || right.startsWith("\"")) {
      fields.add(Literals.unquoted(right));
    } else {
      fields.addAll(Fields.ofLine(right, Delimiter.SPACE));
    }
    if (backwards && fields.size() > 1) {
      Collections.swap(fields, 0, 1);
    }
    return fields;
  }
}
