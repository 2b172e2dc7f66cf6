package dev.cuttree.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.ReadException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Jazzer's target: any bytes are either read or refused with an {@link InputException}. */
public final class ReaderFuzzer {
  /** A few bytes can declare millions of vertices, which is valid and would only waste time. */
  private static final Pattern LARGE_COUNT = Pattern.compile("(?<!\\d)0*[1-9]\\d{4,7}(?!\\d)");

  private ReaderFuzzer() {}

  /** Writes the tests' samples into a folder, as the fuzzer's first inputs. */
  public static void main(String[] args) throws IOException {
    for (String seed : seeds()) {
      Files.writeString(Path.of(args[0], "seed" + seed.hashCode()), seed);
    }
  }

  static List<String> seeds() {
    Stream<String> others =
        Stream.of(
            "a\tb\t1.5\nc\tb\t2\n",
            WorkbookTest.HEADER + WorkbookTest.EDGE,
            "u,v,date,op\na,b,31 Jan 2024 1:05 pm,add\nb,c,01/02/24,-\n",
            "1 2 0.5 2024-01-31T12:30:00.5+01:00\n");
    return Stream.of(
            GraphFormatsTest.SAMPLES.stream(),
            TableTest.spellings(),
            ExportsTest.weighted(),
            ExportsTest.unweighted(),
            others)
        .flatMap(texts -> texts)
        .toList();
  }

  /** The input's length picks the options, so that a sample file is a valid seed as it is. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, ISO_8859_1);
    if (text.startsWith("<row")) {
      // A changed byte would only break a zip's checksum, so a sheet is changed before it is
      // packed.
      isRefused(WorkbookTest.workbook(text), 3 * bytes.length);
    } else if (!LARGE_COUNT.matcher(text).find()) {
      for (int reader = 0; reader < 3; reader++) {
        isRefused(bytes, 3 * bytes.length + reader);
      }
    }
  }

  static boolean isRefused(byte[] bytes, int choice) {
    int rest = Math.floorMod(choice, 3 * 3 * 64);
    ReadOptions options = new ReadOptions().weights(Weights.values()[rest / 3 % 3]);
    options.ties(ReadOptions.Ties.values()[rest % 5 % 3]);
    if (rest / 9 < Format.values().length) {
      options.format(Format.values()[rest / 9]);
    }
    try {
      Source source = Samples.source("in", new ByteArrayInputStream(bytes));
      switch (rest % 3) {
        case 0 -> GraphFile.read(source, options).toGraph();
        case 1 -> EventFile.read(source, options, false, event -> {});
        default -> TreeFile.read(source);
      }
      return false;
    } catch (InputException | ReadException e) {
      return true;
    }
  }
}
