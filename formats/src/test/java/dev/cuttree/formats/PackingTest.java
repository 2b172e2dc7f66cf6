package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.source;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final byte[] GRAPH = "1 2 3\n2 3 4\n".getBytes(UTF_8);
  private static final List<String> EDGES = List.of("1|2|3", "2|3|4");

  private static byte[] pack(String method, byte[] bytes) throws IOException {
    if (method.equals("zip")) {
      return zip(bytes, "data/readme.html", "data/graph.edges", "__MACOSX/._graph.edges");
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
      }
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "zip"})
  void packingIsKnownByItsContent(String method, @TempDir Path folder) throws IOException {
    byte[] packed = pack(method, GRAPH);
    assertThat(edges(read(packed, sum()))).isEqualTo(EDGES);
    assertThat(edges(GraphFile.read(Files.write(folder.resolve("graph"), packed), sum())))
        .isEqualTo(EDGES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "zip"})
  void aTruncatedArchiveIsRefused(String method) throws IOException {
    byte[] packed = pack(method, "1 2 3\n".repeat(40_000).getBytes(UTF_8));
    for (int length : new int[] {12, packed.length / 2, packed.length - 3}) {
      assertThatThrownBy(() -> read(Arrays.copyOf(packed, length), sum()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("truncated or damaged");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
  void membersJoinedEndToEndAreAllRead(String method) throws IOException {
    InputStream joined =
        new SequenceInputStream(
            new ByteArrayInputStream(pack(method, GRAPH)),
            new ByteArrayInputStream(pack(method, GRAPH)));
    assertThat(edges(GraphFile.read(source("in", joined), sum())))
        .containsExactly("1|2|6", "2|3|8");
  }

  @Test
  void aChangedByteInAZipIsNoticed() throws IOException {
    byte[] packed = zip(GRAPH, "graph");
    packed[new String(packed, Charset.forName("ISO-8859-1")).indexOf("2 3 4")] = '7';
    assertThatThrownBy(() -> read(packed, sum())).hasMessageContaining("damaged");
  }

  @Test
  void severalGraphsInAnArchiveNeedAChoice() throws IOException {
    byte[] packed = zip(GRAPH, "a.csv", "in/b.csv");
    assertThatThrownBy(() -> read(packed, sum())).hasMessageContainingAll("--entry", "'a.csv'");
    assertThat(summary(read(packed, sum().entry("b.csv")))).startsWith("in:in/b.csv:");
  }

  @Test
  void aWorkbookIsExplained() {
    assertThatThrownBy(() -> read(zip(GRAPH, "[Content_Types].xml"), sum()))
        .hasMessageContaining("as CSV");
  }

  @Test
  void aKonectDownloadIsReadAsItComes() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
      for (String name : List.of("x/README.x", "x/out.x", "x/meta.x")) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(GRAPH.length);
        tar.putArchiveEntry(entry);
        tar.write(GRAPH);
        tar.closeArchiveEntry();
      }
    }
    assertThat(edges(read(pack("bzip2", packed.toByteArray()), sum()))).isEqualTo(EDGES);
  }
}
