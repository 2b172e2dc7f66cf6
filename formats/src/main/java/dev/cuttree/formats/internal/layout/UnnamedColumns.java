package dev.cuttree.formats.internal.layout;

import static dev.cuttree.internal.fields.FieldRoles.ABSENT;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import dev.cuttree.internal.fields.Times;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;

/**
 * Chooses the columns of a table without a header. They are u, v, weight and time unless their
 * values show otherwise. Where the values only suggest it, that is a warning.
 */
public final class UnnamedColumns {
  private static final Set<String> SIF_RELATIONS = FieldName.set("pp pd pr rc cr gl pm mp");

  private final Scan scan;
  private final Sample sample;

  /** The columns that have no role yet. */
  private final List<Integer> left = new ArrayList<>();

  private int time = ABSENT;
  private int op = ABSENT;

  /** {@code firstColumn} is 1 where the rows start with an index. */
  public UnnamedColumns(Scan scan, Sample sample, int firstColumn) {
    this.scan = scan;
    this.sample = sample;
    int width = Math.max(sample.width(), firstColumn + 2);
    for (int column = firstColumn; column < width; column++) {
      left.add(column);
    }
  }

  /**
   * Chooses the columns.
   *
   * @param timed whether a column after the ends is by default a time
   * @param open whether nothing else has said which the columns are
   */
  public FieldRoles choose(boolean timed, boolean open) {
    String option = scan.settings.columns();
    if (option != null) {
      return ColumnsOption.apply(option, List.of(), FieldRoles.of(List.of()));
    }
    boolean guesses = open && scan.settings.guessesLayout() && left.size() > 2;
    int beyond = left.get(left.size() - 1) + 1;
    if (guesses) {
      takeOperation();
      takeLeadingColumn();
      takeRelation();
    }
    int u = left.remove(0);
    int v = left.remove(0);
    if (guesses && time == ABSENT) {
      takeTime(timed);
    }
    if (time == ABSENT && timed && !left.isEmpty()) {
      time = left.remove(Math.min(left.size() - 1, 1));
    }
    int weight = !left.isEmpty() ? left.remove(0) : time == ABSENT && !timed ? beyond : ABSENT;
    if (!left.isEmpty()) {
      scan.remarks.note("columns after the first " + left.get(0) + " ignored");
    }
    return new FieldRoles(u, v, weight, time, ABSENT, op);
  }

  private void takeOperation() {
    for (int column : left) {
      Set<String> values = sample.distinct(column);
      // A sign after the ends is that of a signed network, unless a time stands between them.
      boolean signs =
          (column == 0 || (column > 2 && isTimes(column - 1)))
              && sample.all(column, it -> it.equals("+") || it.equals("-"));
      boolean words =
          values.size() <= 6
              && sample.all(column, it -> Operation.spelledOut(it) != null)
              && values.stream()
                  .anyMatch(
                      it ->
                          Operation.spelledOut(it) == Operation.REMOVE
                              || it.matches("(?i)add|insert"));
      if (signs || words) {
        op = column;
        left.remove((Integer) column);
        return;
      }
    }
  }

  /** Contact lists and logs start with the time, and saved data frames with the row's number. */
  private void takeLeadingColumn() {
    if (left.size() < 3) {
      return;
    }
    int first = left.get(0);
    int i = left.get(1);
    int j = left.get(2);
    boolean alike = sample.isNumbers(i) == sample.isNumbers(j);
    if (sample.all(first, Times::isDate)
        && !sample.all(i, Times::isDate)
        && (alike || sample.isNumbers(i))) {
      time = left.remove(0);
      return;
    } else if (!alike || !sample.isNumbers(first) || sample.size() < 2) {
      return;
    }
    boolean epochs = isTimes(first) && !isTimes(i) && !isTimes(j);
    long loops = sample.rows().stream().filter(row -> row.get(i).equals(row.get(j))).count();
    int shared = sample.shared(i, j);
    int fewer = Math.min(sample.distinct(i).size(), sample.distinct(j).size());
    boolean rising = sample.isRising(first);
    if (!sample.isNumbers(i)) {
      if (shared > 0 || (epochs && rising)) {
        takeFirst(first, epochs || (rising && scan.events && left.size() == 3));
      }
      return;
    }
    // Two columns of ids share values, and seldom within a row. An id and a weight do so by chance.
    boolean ends =
        loops * 20 <= sample.size() && sample.isWholeNumbers(i) && sample.isWholeNumbers(j);
    boolean ticks = rising && ticks(first) && !ticks(i);
    boolean laterTime =
        left.stream().skip(3).anyMatch(column -> sample.all(column, Times::isEpoch));
    if (ends && (epochs || ticks) && !laterTime && (shared > 0 || (rising && overlap(i, j)))) {
      takeFirst(first, true);
    } else if (ends
        && rising
        && loops == 0
        && !laterTime
        && sample.size() > 2
        && fewer > (sample.size() > 4 ? 2 : 1)
        && ((shared * 2 >= fewer && standsApart(first, i, j))
            || (shared > 0 && numbersSortedRows(first, i, j)))) {
      warn(
          "column 1 is read as a vertex, but may be a time or a row name, with the ends in columns 2 and 3; say which with --columns time,u,v or --columns u,v,weight");
    }
  }

  private void takeFirst(int first, boolean isTime) {
    left.remove(0);
    if (isTime) {
      time = first;
    } else if (scan.weighted() && left.size() == 2 && !sample.isCounter(first)) {
      warn(
          "the numbers in column 1 are not read, but may be weights or times; say which with --columns weight,u,v or --columns time,u,v");
    }
  }

  /** Whether a column's numbers are a clock's: three or more, a multiple of some step apart. */
  private boolean ticks(int column) {
    Set<String> values = sample.distinct(column);
    if (values.size() < 3 || !sample.isWholeNumbers(column)) {
      return false;
    }
    long start = Decimals.digits(sample.values(column).get(0));
    BigInteger step = BigInteger.ZERO;
    for (String value : values) {
      step = step.gcd(BigInteger.valueOf(Decimals.digits(value) - start));
    }
    return step.longValue() >= 10 && step.longValue() % 5 == 0;
  }

  private LongSummaryStatistics range(int column) {
    return sample.values(column).stream().mapToLong(Decimals::digits).summaryStatistics();
  }

  private boolean overlap(int column, int other) {
    return range(column).getMin() <= range(other).getMax()
        && range(other).getMin() <= range(column).getMax();
  }

  /** Whether a column's values are not those of the two that follow it. */
  private boolean standsApart(int first, int i, int j) {
    boolean beyond = range(first).getMax() > Math.max(range(i).getMax(), range(j).getMax());
    return sample.shared(first, i) + sample.shared(first, j) == 0
        ? sample.distinct(first).size() > 1
        : beyond && (sample.isUnique(first) || range(first).getMax() > 2 * range(i).getMax());
  }

  /**
   * Whether a column numbers rows that are sorted by the next, which the one after is as varied as.
   */
  private boolean numbersSortedRows(int first, int i, int j) {
    return !sample.whole()
        && sample.isCounter(first)
        && sample.isRising(i)
        && sample.distinct(j).size() > sample.distinct(i).size()
        && range(j).getMax() > range(i).getMax();
  }

  /** Triples and SIF have a relation between the ends. */
  private void takeRelation() {
    if (left.size() < 3) {
      return;
    }
    int first = left.get(0);
    int middle = left.get(1);
    int last = left.get(2);
    if (!sample.isWords(middle)
        || sample.values(last).size() < sample.size()
        || sample.shared(first, middle) + sample.shared(middle, last) > 0
        || sample.isNumbers(first) != sample.isNumbers(last)
        || isTimes(last)) {
      return;
    }
    Set<String> relations = sample.distinct(middle);
    int targets = sample.distinct(last).size();
    boolean marked =
        relations.stream()
            .allMatch(it -> SIF_RELATIONS.contains(it) || it.matches("[-<>=|~\u2190-\u21ff]+"));
    boolean linked = sample.shared(first, last) > 0;
    // Ratings, too, are small numbers after a word: user, item, stars.
    boolean few =
        !sample.isNumbers(last) || (relations.size() * 2 < targets && sample.isWholeNumbers(last));
    if (marked
        || (linked
            && few
            && (!sample.isNumbers(last) || sample.shared(first, last) * 2 >= targets))) {
      left.remove(1);
      scan.remarks.note("the relation in column " + (middle + 1) + " ignored");
    } else if (few
        && sample.size() > 2
        && relations.size() * 2 <= targets
        && sample.isWords(last) == sample.isWords(first)) {
      warn(
          "column 2 is read as a vertex, but may be a relation between the ends; say which with --columns u,-,v or --columns u,v");
    }
  }

  /** Finds the time where it does not stand last. */
  private void takeTime(boolean timed) {
    List<Integer> times = left.stream().filter(this::isTimes).toList();
    boolean dates = times.size() == 1 && sample.all(times.get(0), Times::isDate);
    boolean beforeWeight = times.size() == 1 && left.size() > 1 && times.get(0).equals(left.get(0));
    if (times.size() == 1
        && (timed
            || op != ABSENT
            || (dates && times.get(0).equals(left.get(0)))
            || (beforeWeight && sample.isRising(left.get(0)) && sample.isNumbers(left.get(1))))) {
      time = times.get(0);
      left.remove(times.get(0));
      if (beforeWeight && !sample.isNumbers(left.get(0))) {
        left.clear();
      }
    } else if (left.size() > 1
        && sample.isNumbers(left.get(1))
        && (timed
            ? times.isEmpty() && risesAlone(left.get(0), left.get(1))
            : beforeWeight && scan.weighted())) {
      warn(
          "column 3 is read as the weight, but may be the time; say which with --columns u,v,time,weight or --columns u,v,weight,time");
    }
  }

  private boolean risesAlone(int column, int other) {
    return sample.distinct(column).size() > 2
        && sample.isRising(column)
        && (!sample.isRising(other) || sample.distinct(other).size() == 1);
  }

  private boolean isTimes(int column) {
    return sample.all(column, Times::isTime);
  }

  private void warn(String doubt) {
    scan.remarks.warn(sample.row(0).line(), doubt);
  }
}
