package dev.cuttree.bench.engine;

import dev.cuttree.engine.generated.Family;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;

/** Writes a generated graph to standard output as an edge list. */
public final class Generate {
  private static final int LONGEST_ROW = 64;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final byte[] buffer = new byte[1 << 16];
  private final boolean weighted;
  private int used;

  private Generate(boolean weighted) {
    this.weighted = weighted;
  }

  /** Takes a family, a number of edges, and optionally the heaviest weight. */
  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println(
          "usage: bench/run generate FAMILY EDGES [HEAVIEST], with a family of "
              + Arrays.toString(Family.values()));
      System.exit(2);
    }
    int heaviest = args.length > 2 ? Integer.parseInt(args[2]) : 1;
    Family family = Family.valueOf(args[0].toUpperCase(Locale.ROOT));
    Generate rows = new Generate(!family.isUnit(heaviest));
    try {
      family.generate(Integer.parseInt(args[1]), heaviest, rows::write);
      rows.flush();
    } catch (UncheckedIOException e) {
      System.err.println("bench: cannot write the graph: " + e.getMessage());
      System.exit(1);
    }
  }

  private void write(int u, int v, long weight) {
    if (used > buffer.length - LONGEST_ROW) {
      flush();
    }
    number(u, ' ');
    number(v, weighted ? ' ' : '\n');
    if (weighted) {
      number((int) weight, '\n');
    }
  }

  private void number(int value, char after) {
    int end = used + 1;
    for (long power = 10; power <= value; power *= 10) {
      end++;
    }
    for (int at = end - 1, rest = value; at >= used; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    buffer[end] = (byte) after;
    used = end + 1;
  }

  private void flush() {
    try {
      out.write(buffer, 0, used);
      used = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
