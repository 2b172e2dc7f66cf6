package dev.cuttree.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** One pass over one file: its text, how its values are spelled, and what to tell the user. */
final class Reading {
  /** A vertex costs at least this much heap by the time that its tree is built. */
  private static final int BYTES_PER_VERTEX = 32;

  final Text text;
  final ReadOptions options;
  final Decimals decimals;
  final Times times;

  /** Whether the file is read as events, which gives a table other default columns. */
  final boolean events;

  /** Which names are known to be vertices, and so cannot be a header's. */
  Predicate<String> knownVertex = name -> false;

  private final Set<String> notes = new LinkedHashSet<>();
  private String formatName = "";

  Reading(Text text, ReadOptions options, boolean events) {
    this.text = text;
    this.options = options;
    this.events = events;
    decimals = new Decimals(options.decimalMark);
    times = new Times(options);
  }

  /** Runs the reader of the file's format. */
  void into(EdgeSink sink) {
    Format format = options.format != null ? options.format : FormatDetector.detect(this);
    try {
      formatName =
          switch (format) {
            case EDGES, CSV, TSV -> TableReader.read(this, sink);
            case MTX -> MatrixMarketReader.read(this, sink);
            case METIS -> MetisReader.read(this, sink);
            case DIMACS -> DimacsReader.read(this, sink);
            case PAJEK -> PajekReader.read(this, sink);
            case GRAPHML -> GraphMlReader.read(this, sink);
            case GML -> GmlReader.read(this, sink);
          };
    } catch (BadValueException e) {
      throw e.at(name(), text.line());
    }
  }

  String name() {
    return text.source().name();
  }

  boolean weighted() {
    return options.weights != Weights.UNIT;
  }

  /** Reads a declared number of vertices, which a few bytes can make larger than any heap. */
  int vertexCount() {
    int count = (int) text.number("the number of vertices", 0, Graph.MAX_VERTICES);
    if ((long) count * BYTES_PER_VERTEX > Runtime.getRuntime().maxMemory()) {
      throw text.error(
          counted(count, "vertex", "vertices")
              + " do not fit the Java heap; raise it with -Xmx in JAVA_OPTS");
    }
    return count;
  }

  /** Refuses a file that holds another number of things than it declares. */
  void checkCount(String things, long declared, long found) {
    if (declared != found) {
      throw text.error(
          String.format(
              Locale.ROOT,
              "the file declares %,d %s and holds %,d%s",
              declared,
              things,
              found,
              found < declared ? "; is it truncated?" : ""));
    }
  }

  /** Records something that was assumed, merged or ignored. */
  void note(String note) {
    notes.add(note);
  }

  void noteDirected() {
    note("directions ignored");
  }

  void noteZeros(long count) {
    if (count > 0) {
      note(counted(count, "weight of 0 adds", "weights of 0 add") + " no capacity");
    }
  }

  void noteWeights(boolean present) {
    if (present && !weighted()) {
      note("weights ignored under --weights unit");
    } else if (!present && weighted()) {
      note("no weights found, so each is 1");
    }
  }

  /** One line that says what was read. */
  String summary(String counts) {
    String doubtful = decimals.doubtful();
    if (doubtful != null) {
      note(InputException.quote(doubtful) + " read as decimals, not thousands (--decimal-mark)");
    }
    boolean usual = text.charset().equals(UTF_8) || text.charset().equals(US_ASCII);
    StringBuilder summary = new StringBuilder(name()).append(": ").append(formatName);
    summary.append(usual ? "" : " in " + text.charset()).append(", ").append(counts);
    notes.forEach(note -> summary.append("; ").append(note));
    return summary.toString();
  }

  static String counted(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }
}
