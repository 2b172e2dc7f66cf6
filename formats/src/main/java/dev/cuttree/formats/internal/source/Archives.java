package dev.cuttree.formats.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.text.Words;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The packings that need a library, apart from {@link Source} so that other files load none. */
final class Archives {
  /** Enough for {@code xz -9}. */
  private static final int XZ_MEMORY_KIB = 128 * 1024;

  /** A sheet's XML packs to about a tenth, and a column of one value to a thirtieth. */
  private static final long MAX_EXPANSION = 100;

  private static final long FREE_BYTES = 8 << 20;

  /** What collections and desktops pack beside a graph. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(^|/)(__MACOSX/.*|\\.[^/.][^/]*|(readme|licen[cs]e|meta\\.|ent\\.)[^/]*"
              + "|[^/]*\\.(html?|md|pdf|png|jpe?g|bib|nodes|node_labels|node_attrs))$");

  private Archives() {}

  static InputStream bzip2(InputStream bytes) throws IOException {
    return new BZip2CompressorInputStream(bytes, true);
  }

  static InputStream xz(InputStream bytes) throws IOException {
    return new XZInputStream(bytes, XZ_MEMORY_KIB);
  }

  static InputStream zstd(InputStream bytes) throws IOException {
    return new ZstdCompressorInputStream(bytes);
  }

  static Source zipEntry(Source source, @Nullable Path file, @Nullable String wanted)
      throws IOException {
    FileChannel channel = seekable(source, file);
    try {
      ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
      if (zip.getEntry("xl/workbook.xml") != null) {
        return new Source(
            source.name(),
            closing(new ByteArrayInputStream(new byte[0]), zip),
            false,
            path -> part(source, zip, path));
      } else if (zip.getEntry("[Content_Types].xml") != null
          || zip.getEntry("content.xml") != null) {
        throw new ReadException(
            source.name()
                + ": a document, or a workbook of another kind; save the sheet as CSV or .xlsx");
      }
      ZipArchiveEntry entry = choose(source, Collections.list(zip.getEntries()), wanted);
      return entrySource(source, entry, checked(source, zip, entry), zip);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  static Source tarEntry(Source source, @Nullable Path file, @Nullable String wanted)
      throws IOException {
    FileChannel channel = seekable(source, file);
    try {
      TarFile tar = new TarFile(channel, 10_240, 512, ISO_8859_1.name(), false);
      TarArchiveEntry entry = choose(source, tar.getEntries(), wanted);
      return entrySource(source, entry, tar.getInputStream(entry), tar);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static <E extends ArchiveEntry> E choose(
      Source source, List<E> entries, @Nullable String wanted) {
    List<E> files = entries.stream().filter(entry -> !entry.isDirectory()).toList();
    List<E> fitting = files.stream().filter(entry -> fits(entry.getName(), wanted)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (files.isEmpty()) {
      throw new ReadException(source.name() + ": the archive is empty");
    }
    String names =
        (fitting.isEmpty() ? files : fitting)
            .stream().limit(10).map(entry -> Words.quote(entry.getName())).collect(joining(", "));
    throw new ReadException(
        source.name() + ": choose the file to read with --entry; the archive holds " + names);
  }

  private static boolean fits(String name, @Nullable String wanted) {
    return wanted == null
        ? !COMPANION.matcher(name).find()
        : name.equals(wanted) || name.endsWith("/" + wanted);
  }

  /** An archive is listed before it is read, so a stream goes to a temporary file first. */
  private static FileChannel seekable(Source source, @Nullable Path file) throws IOException {
    try (source) {
      if (file != null) {
        return FileChannel.open(file);
      }
      FileChannel copy =
          FileChannel.open(
              Files.createTempFile("cuttree-", ".archive"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        OutputStream into = Channels.newOutputStream(copy);
        source.bytes().transferTo(into);
        return copy.position(0);
      } catch (IOException e) {
        copy.close();
        throw e;
      }
    }
  }

  private static Source entrySource(
      Source source, ArchiveEntry entry, InputStream bytes, Closeable archive) {
    return new Source(
        source.name() + ":" + Words.oneLine(entry.getName()), closing(bytes, archive), false);
  }

  private static InputStream closing(InputStream bytes, Closeable archive) {
    return new FilterInputStream(bytes) {
      @Override
      public void close() throws IOException {
        try (archive) {
          super.close();
        }
      }
    };
  }

  private static InputStream checked(Source source, ZipFile zip, ZipArchiveEntry entry)
      throws IOException {
    if (!zip.canReadEntryData(entry)) {
      throw new ReadException(
          source.name() + ": encrypted, or packed by a method that is not known; unzip it first");
    }
    return ChecksumInputStream.builder()
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .setCountThreshold(-1)
        .setInputStream(zip.getInputStream(entry))
        .get();
  }

  /** A part of a workbook. Its stated size refuses a bomb at once, and a false one is found out. */
  private static @Nullable Source part(Source workbook, ZipFile zip, String path) {
    ZipArchiveEntry entry = zip.getEntry(path);
    if (entry == null) {
      return null;
    }
    long limit = Math.max(FREE_BYTES, MAX_EXPANSION * entry.getCompressedSize());
    String refusal =
        workbook.name()
            + ": the workbook expands beyond the limit of "
            + MAX_EXPANSION
            + " times its size; if it is sound, save the sheet as CSV";
    if (entry.getSize() > limit) {
      throw new ReadException(refusal);
    }
    try {
      InputStream bounded =
          new ProxyInputStream(checked(workbook, zip, entry)) {
            private long read;

            @Override
            protected void afterRead(int count) {
              read += Math.max(count, 0);
              if (read > limit) {
                throw new ReadException(refusal);
              }
            }
          };
      return new Source(
          workbook.name() + ":" + Words.oneLine(path), new BufferedInputStream(bounded), false);
    } catch (IOException e) {
      throw workbook.unreadable(e);
    }
  }
}
