package dev.cuttree.bench.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.cuttree.engine.generated.Family;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;

/** Writes a generated graph to standard output as an edge list. */
public final class Generate {
  private Generate() {}

  /** Takes a family, a number of edges, and optionally the heaviest weight. */
  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println(
          "usage: bench/run generate FAMILY EDGES [HEAVIEST], with a family of "
              + Arrays.toString(Family.values()));
      System.exit(2);
    }
    int heaviest = args.length > 2 ? Integer.parseInt(args[2]) : 1;
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, US_ASCII), 1 << 16));
    Family.valueOf(args[0].toUpperCase(Locale.ROOT))
        .generate(
            Integer.parseInt(args[1]),
            heaviest,
            (u, v, weight) -> out.write(u + " " + v + (heaviest > 1 ? " " + weight : "") + "\n"));
    out.flush();
  }
}
