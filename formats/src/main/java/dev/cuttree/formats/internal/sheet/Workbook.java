package dev.cuttree.formats.internal.sheet;

import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Parts;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.source.Xml;
import dev.cuttree.internal.fields.FieldName;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of an .xlsx file share: their names, their strings, and which styles are dates.
 */
final class Workbook {
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|[_*].");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** The path of each visible sheet, by its name. */
  final Map<String, String> sheets = new LinkedHashMap<>();

  final List<String> strings = new ArrayList<>();
  final BitSet dateStyles = new BitSet();
  boolean from1904;

  private final Parts parts;

  Workbook(Parts parts) {
    this.parts = parts;
    Map<String, String> paths = new HashMap<>();
    Map<String, String> byKind = new HashMap<>();
    forEachTag(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          if (xml.isStart() && xml.name().equals("Relationship")) {
            String target = xml.attribute("Target", "");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String kind = xml.attribute("Type", "").replaceFirst(".*/", "");
            byKind.put(kind, path);
            if (kind.equals("worksheet")) {
              paths.put(xml.attribute("Id", ""), path);
            }
          }
        });
    forEachTag(
        "xl/workbook.xml",
        xml -> {
          String path =
              xml.isStart() && xml.name().equals("sheet")
                  ? paths.get(xml.attribute("id", ""))
                  : null;
          if (path != null && xml.attribute("state", "visible").equals("visible")) {
            sheets.put(xml.attribute("name", ""), path);
          } else if (xml.isStart() && xml.name().equals("workbookPr")) {
            from1904 = xml.attribute("date1904", "").matches("1|true");
          }
        });
    forEachTag(
        byKind.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
        xml -> {
          if (xml.isStart() && xml.name().equals("si")) {
            strings.add(richText(xml));
          }
        });
    readStyles(byKind.getOrDefault("styles", "xl/styles.xml"));
  }

  /** The text of a part, or null if there is none. */
  @Nullable Cursor open(String path) {
    Source part = parts.open(path);
    return part == null ? null : new Cursor(part, null);
  }

  private void forEachTag(String path, Consumer<Xml> reader) {
    try (Cursor text = open(path)) {
      for (Xml xml = text == null ? null : new Xml(text); xml != null && xml.next(); ) {
        reader.accept(xml);
      }
    }
  }

  /**
   * Reads to the end of the element that has just started. Its runs are joined, without their ruby.
   */
  static String richText(Xml xml) {
    StringBuilder text = new StringBuilder();
    int depth = xml.depth();
    boolean phonetic = false;
    while (xml.next() && xml.depth() > depth) {
      if (xml.name().equals("rPh")) {
        phonetic = xml.isStart();
      } else if (!xml.isStart() && !phonetic && xml.name().equals("t")) {
        text.append(xml.textBefore());
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void readStyles(String path) {
    Set<String> dateFormats =
        new HashSet<>(
            FieldName.set(
                "14 15 16 17 18 19 20 21 22 27 28 29 30 31 32 33 34 35 36 45 47 50 51 52 53 54 55 56 57 58"));
    forEachTag(
        path,
        xml -> {
          if (xml.isStart() && xml.name().equals("numFmt")) {
            String code = NOT_A_CODE.matcher(xml.attribute("formatCode", "")).replaceAll("");
            if (code.matches("(?is).*[dyh].*")) {
              dateFormats.add(xml.attribute("numFmtId", ""));
            }
          } else if (xml.isStart() && xml.name().equals("cellXfs")) {
            int depth = xml.depth();
            int style = 0;
            while (xml.next() && xml.depth() > depth) {
              if (xml.isStart() && xml.name().equals("xf")) {
                dateStyles.set(style++, dateFormats.contains(xml.attribute("numFmtId", "")));
              }
            }
          }
        });
  }
}
