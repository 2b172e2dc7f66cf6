package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  static final String HEADER =
      "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='D2' t='s'><v>2</v></c><c r='E2' t='s'><v>3</v></c></row>";
  static final String EDGE =
      "<row r='3'><c r='B3' t='inlineStr'><is><r><t>an</t></r><r><t>n</t></r><rPh><t>x</t></rPh></is></c><c r='C3'><v>7.0</v></c>"
          + "<c r='D3'><f>0.1+0.2</f><v>0.30000000000000004</v></c><c r='E3' s='1'><v>45322.5</v></c></row>";

  /** A workbook whose sheets are named S0, S1 and so on. */
  static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder paths = new StringBuilder();
    for (int i = 0; i < sheets.length; i++) {
      names.append("<sheet name='S%1$s' r:id='r%1$s'/>".formatted(i));
      paths.append("<Relationship Id='r%1$s' Type='x/worksheet' Target='s%1$s.xml'/>".formatted(i));
      parts.put(
          "xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
    }
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + names + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + paths + "</Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>From</t></si><si><t>To</t></si><si><t>Weight</t></si><si><t>Sent</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void cellsAreReadAsTheirUserSeesThem(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("book"), workbook("", HEADER + EDGE));
    assertThat(edges(GraphFile.read(file, sum()))).containsExactly("7|ann|0.3");
    assertThat(Inspection.ofEvents(file, new ReadOptions(), 1).edges())
        .containsExactly(List.of("ann", "7", "2024-01-31T12:00:00Z", "add"));
  }

  @Test
  void twoSheetsOfEdgesNeedAChoice() throws IOException {
    byte[] book = workbook(HEADER, HEADER + EDGE);
    assertThatThrownBy(() -> read(book, sum())).hasMessageContainingAll("--entry", "'S0', 'S1'");
    assertThat(edges(read(book, sum().entry("s1")))).hasSize(1);
  }

  @Test
  void aWorkbookThatExpandsBeyondReasonIsRefused() throws IOException {
    byte[] bomb = workbook("<row/>".repeat(2_000_000));
    assertThatThrownBy(() -> read(bomb, sum()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100 times its size");
  }

  @Test
  void damagedSheetsAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(5);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      char[] sheet = (HEADER + EDGE).toCharArray();
      sheet[random.nextInt(sheet.length)] = sheet[random.nextInt(sheet.length)];
      refused += ReaderFuzzer.isRefused(workbook(new String(sheet)), random.nextInt()) ? 1 : 0;
    }
    assertThat(refused).isBetween(20, 199);
  }
}
