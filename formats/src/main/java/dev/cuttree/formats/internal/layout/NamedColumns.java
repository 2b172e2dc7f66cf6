package dev.cuttree.formats.internal.layout;

import static dev.cuttree.internal.fields.FieldRoles.ABSENT;
import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import dev.cuttree.internal.fields.Times;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table that has a header. */
public final class NamedColumns {
  private static final Set<String> LIKELY_WEIGHTS =
      FieldName.set(
          "value values val count counts cnt n num amount amt strength freq frequency score volume total flow qty quantity intensity multiplicity occurrences");

  /** Numbers under these names count or measure nothing. */
  private static final Set<String> LABELS =
      FieldName.set(
          "id ids key index idx unnamed row no nr number year month day hour time date timestamp port code type label layer sign lat lon lng latitude longitude suid");

  private static final Set<String> RELATIONS =
      FieldName.set("type label relation relationship rel interaction predicate kind directed");

  private final Scan scan;
  private final Header header;
  private final Sample sample;
  private final List<FieldName> names;
  private final @Nullable String option;

  public NamedColumns(Scan scan, Header header, Sample sample) {
    this.scan = scan;
    this.header = header;
    this.sample = sample;
    names = header.names().stream().map(FieldName::of).toList();
    option = scan.settings.columns();
  }

  /** Whether an attribute of this name is, or may well be, a weight. */
  public static boolean isLikelyWeight(FieldName name) {
    return name.hasAny(LIKELY_WEIGHTS) && !name.hasAny(LABELS);
  }

  /** Whether numbers under this name could measure an edge at all. */
  public static boolean mayBeWeight(FieldName name) {
    return !name.words().isEmpty() && !name.hasAny(LABELS);
  }

  public FieldRoles choose() {
    EndNames ends = FieldRoles.ends(names, sample::values);
    FieldRoles roles = ends != null ? withEnds(ends.u(), ends.v()) : byElimination();
    if (option != null) {
      roles = ColumnsOption.apply(option, header.names(), roles);
    } else if (!roles.hasEnds()) {
      throw error(
          "the header "
              + new Row(0, header.names()).shown()
              + " does not name a source and a target column; say which they are with --columns,"
              + " as in --columns u,v,weight; for an edge say --no-header, for a title --skip-lines, for a matrix --format-in matrix");
    } else {
      checkDoubles(roles);
      checkMatrix(roles, ends);
      if (ends != null && ends.rival() >= 0) {
        scan.remarks.warn(
            header.line(),
            "the ends are read from columns "
                + header.describe(ends.u())
                + " and "
                + header.describe(ends.v())
                + ", but "
                + header.describe(ends.rival())
                + " and its twin fit as well; choose with --columns u=NAME,v=NAME");
      }
    }
    int weight =
        roles.weight() == ABSENT && scan.weighted() && !ColumnsOption.settles("weight", option)
            ? otherWeight(roles)
            : roles.weight();
    int time =
        roles.time() == ABSENT && scan.timesRequired && !ColumnsOption.settles("time", option)
            ? onlyColumnOfDates(roles)
            : roles.time();
    return new FieldRoles(roles.u(), roles.v(), weight, time, roles.clock(), roles.op());
  }

  /** A column with a loose name is used only where it is complete and makes a difference. */
  private FieldRoles withEnds(int u, int v) {
    FieldRoles roles = FieldRoles.withEnds(u, v, names, sample::values);
    int time = roles.time();
    boolean gaps =
        time != ABSENT
            && !FieldRoles.TIME.contains(names.get(time).key())
            && sample.values(time).size() < sample.size()
            && !scan.timesRequired;
    int op = roles.op();
    boolean idle =
        op != ABSENT
            && !FieldRoles.OP.contains(names.get(op).key())
            && sample.whole()
            && sample.values(op).stream()
                .noneMatch(value -> Operation.of(names.get(op), value) == Operation.REMOVE);
    int weight = roles.weight();
    boolean empty =
        weight != ABSENT
            && !FieldRoles.WEIGHT.contains(names.get(weight).key())
            && sample.whole()
            && sample.values(weight).isEmpty();
    return new FieldRoles(
        u,
        v,
        empty ? ABSENT : weight,
        gaps ? ABSENT : time,
        gaps ? ABSENT : roles.clock(),
        idle ? ABSENT : op);
  }

  /** The ends are the only two columns whose names mean nothing else, by ever looser standards. */
  private FieldRoles byElimination() {
    FieldRoles known = FieldRoles.withEnds(ABSENT, ABSENT, names, sample::values);
    List<IntPredicate> others =
        List.of(
            column ->
                header.names().get(column).isEmpty()
                    || Stream.of(FieldRoles.WEIGHT, FieldRoles.TIME, FieldRoles.OP)
                        .anyMatch(plain -> plain.contains(names.get(column).key())),
            known::uses,
            column ->
                (isLikelyWeight(names.get(column)) && sample.isNumbers(column))
                    || RELATIONS.contains(names.get(column).key())
                    || sample.all(column, Times::isDate),
            column ->
                column == 0
                    && sample.isCounter(0)
                    && (names.get(0).hasAny(LABELS) || names.get(0).key().equals("x"))
                    && sample.shared(1, 2) > 0,
            column ->
                column > 1
                    && sample.isNumbers(column)
                    && sample.isWords(0)
                    && sample.isWords(1)
                    && sample.shared(0, 1) > 0);
    int[] left = IntStream.range(0, names.size()).toArray();
    for (IntPredicate other : others) {
      left = Arrays.stream(left).filter(other.negate()).toArray();
      if (left.length == 2) {
        return withEnds(left[0], left[1]);
      }
    }
    return withEnds(ABSENT, ABSENT);
  }

  /** Labels, and then mostly zeros or nothing but zeros and ones, say who belongs to what. */
  private void checkMatrix(FieldRoles roles, @Nullable EndNames ends) {
    if (roles.uses(0)
        || sample.size() < 2
        || !sample.isWords(0)
        || !sample.isUnique(0)
        || !scan.settings.guessesLayout()) {
      return;
    }
    List<String> cells = sample.rows().stream().flatMap(row -> row.from(1).stream()).toList();
    boolean sparse =
        cells.stream().filter(MatrixShape::isZero).count() * 2 >= cells.size()
            || cells.stream().allMatch(cell -> cell.matches("[01]?"));
    if (sparse
        && cells.stream().allMatch(cell -> cell.isEmpty() || Decimals.isNumber(cell))
        && (ends == null || ends.evidence() == EndNames.Evidence.TWINS)) {
      scan.remarks.warn(
          header.line(),
          "the rows are read as edges, but look like a matrix with labels; say which with --format-in matrix or --format-in edges");
    }
  }

  private void checkDoubles(FieldRoles roles) {
    for (int column = 0; column < names.size(); column++) {
      String name = header.names().get(column);
      if (roles.uses(column)
          && column != roles.u()
          && column != roles.v()
          && header.names().stream().filter(name::equalsIgnoreCase).count() > 1) {
        throw error("two columns are named " + quote(name) + "; choose with --columns");
      }
    }
  }

  /**
   * Weights are asked for and none is named so: one likely column is taken, and others are doubts.
   */
  private int otherWeight(FieldRoles roles) {
    int[] numeric =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    !roles.uses(column)
                        && mayBeWeight(names.get(column))
                        && sample.isNumbers(column))
            .toArray();
    if (numeric.length == 0) {
      return ABSENT;
    }
    int likeliest =
        Arrays.stream(numeric)
            .filter(column -> isLikelyWeight(names.get(column)))
            .findFirst()
            .orElse(numeric[0]);
    // Events carry whole numbers from 1 up, and a file that could be sent must stay one.
    boolean usable =
        sample.all(
            likeliest, value -> scan.events ? Decimals.digits(value) > 0 : !value.startsWith("-"));
    if (numeric.length == 1 && usable && isLikelyWeight(names.get(likeliest))) {
      return likeliest;
    }
    warnOfWeight(scan, header.line(), header.names().get(likeliest));
    return ABSENT;
  }

  /** Says that something which may be the weight is not read. */
  public static void warnOfWeight(Scan scan, long line, String name) {
    scan.remarks.warn(
        line,
        "each weight is read as 1, but "
            + quote(name)
            + " may hold the weights; say --columns "
            + quote("weight=" + name)
            + ", or --columns weight=- for none");
  }

  private int onlyColumnOfDates(FieldRoles roles) {
    int[] dated =
        IntStream.range(0, names.size())
            .filter(column -> !roles.uses(column) && sample.all(column, Times::isDate))
            .toArray();
    return dated.length == 1 ? dated[0] : ABSENT;
  }

  private ReadException error(String cause) {
    return scan.text.errorAt(header.line(), cause);
  }
}
