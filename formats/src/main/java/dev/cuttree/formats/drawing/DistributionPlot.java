package dev.cuttree.formats.drawing;

import dev.cuttree.engine.Distribution;
import dev.cuttree.formats.Scale;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * Plots pairs against connectivity on log-log axes. Connectivity 0, which has no place on such an
 * axis, gets a column of its own on the left.
 */
public final class DistributionPlot {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 480;
  private static final int LEFT = 84;
  private static final int RIGHT = WIDTH - 32;
  private static final int TOP = 48;
  private static final int BOTTOM = HEIGHT - 56;
  private static final int ZERO_COLUMN = 56;
  private static final int MAX_TICKS = 10;

  /** Maps the powers of ten from {@code low} to {@code high} onto a span of pixels. */
  private record Axis(int low, int high, double from, double to) {
    static Axis over(DoubleSummaryStatistics logarithms, double from, double to) {
      boolean empty = logarithms.getCount() == 0;
      int low = empty ? 0 : (int) Math.floor(logarithms.getMin());
      int high = empty ? 1 : (int) Math.ceil(logarithms.getMax());
      return new Axis(low, Math.max(high, low + 1), from, to);
    }

    double at(double logarithm) {
      return from + (to - from) * (logarithm - low) / (high - low);
    }

    int step() {
      return (high - low + MAX_TICKS - 1) / MAX_TICKS;
    }
  }

  private DistributionPlot() {}

  public static void write(Distribution distribution, Scale scale, Writer out) throws IOException {
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
    counts.accept(0);
    for (int i = 0; i < distribution.size(); i++) {
      counts.accept(Math.log10((double) distribution.pairs(i)));
      if (distribution.connectivity(i) > 0) {
        levels.accept(logarithm(distribution.connectivity(i), scale));
      }
    }
    boolean hasZero = levels.getCount() < distribution.size();
    Axis across = Axis.over(levels, LEFT + (hasZero ? ZERO_COLUMN : 0), RIGHT);
    Axis up = Axis.over(counts, BOTTOM, TOP);
    double zero = LEFT + ZERO_COLUMN / 3.0;

    Svg svg = new Svg();
    svg.text("title", LEFT, 26, "Connectivity distribution");
    svg.text("middle", (LEFT + RIGHT) / 2.0, HEIGHT - 14, "Connectivity");
    svg.uprightText(20, (TOP + BOTTOM) / 2.0, "Vertex pairs");
    for (int power = across.low; power <= across.high; power += across.step()) {
      svg.line("grid", across.at(power), TOP, across.at(power), BOTTOM);
      svg.text("quiet middle", across.at(power), BOTTOM + 20, powerOfTen(power));
    }
    for (int power = up.low; power <= up.high; power += up.step()) {
      svg.line("grid", LEFT, up.at(power), RIGHT, up.at(power));
      svg.text("quiet end", LEFT - 8, up.at(power) + 4, powerOfTen(power));
    }
    if (hasZero) {
      svg.text("quiet middle", zero, BOTTOM + 20, "0");
    }
    for (int i = 0; i < distribution.size(); i++) {
      long level = distribution.connectivity(i);
      long pairs = distribution.pairs(i);
      svg.dot(
          level == 0 ? zero : across.at(logarithm(level, scale)),
          up.at(Math.log10((double) pairs)),
          String.format(Locale.ROOT, "connectivity %s, pairs %,d", scale.format(level), pairs));
    }
    svg.write(WIDTH, HEIGHT, out);
  }

  private static double logarithm(long capacity, Scale scale) {
    return Math.log10((double) capacity) - scale.places();
  }

  private static String powerOfTen(int power) {
    if (Math.abs(power) <= 3) {
      return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }
    StringBuilder label = new StringBuilder("10");
    String.valueOf(power)
        .chars()
        .forEach(c -> label.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
    return label.toString();
  }
}
