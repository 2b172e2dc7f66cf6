package dev.cuttree.internal.fields;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Which of a row's or record's fields holds what: each is an index, or {@link #ABSENT}. Names are
 * matched by their words, and may be dotted paths such as {@code follower.id}.
 *
 * <p>A plain name such as {@code timestamp} or {@code op} is believed. A looser one such as {@code
 * created_at} or {@code action} counts if the values at hand bear it out, so that neither {@code
 * travel_time} nor an {@code action} of "like" is mistaken.
 *
 * @param clock a time of day that goes with the date in {@code time}
 */
public record FieldRoles(int u, int v, int weight, int time, int clock, int op) {
  public static final int ABSENT = -1;

  /** The plain names, by {@link FieldName#key}. Of two in one header, the earlier here is taken. */
  public static final List<String> WEIGHT =
      List.of("weight", "weights", "edgeweight", "capacity", "w");

  public static final List<String> TIME =
      List.of("timestamp", "datetime", "time", "date", "unixts", "ts");
  public static final List<String> OP = List.of("op", "operation");

  private static final Set<String> WEIGHT_WORDS = FieldName.set("weight weights capacity wt wgt");
  private static final Set<String> OF_AN_END =
      FieldName.set("source target src dst from to node vertex start end 1 2");
  private static final Set<String> STEPS = FieldName.set("t timestep tstamp epoch");
  private static final Set<String> TIME_WORDS =
      FieldName.set(
          "time times date dates day ts t dt datetime timestamp timestamps tstamp epoch unix utc when since at created creation sent occurred published posted start started");

  /** Times of something other than the edge's coming about. */
  private static final Set<String> OTHER_TIMES =
      FieldName.set(
          "end ended until to expires expiry expiration deleted deletion removed unfollowed birth born dob due duration elapsed");

  private static final Set<String> LESSER_TIMES =
      FieldName.set("updated modified last ingested loaded processed user account source target");
  private static final Set<String> OP_WORDS =
      FieldName.set("op operation action act change event command cmd verb mutation");
  private static final Set<String> KIND_WORDS = FieldName.set("type kind status state activity");

  /** Goes by the names alone, and believes the loose ones too. */
  public static FieldRoles of(List<String> names) {
    return of(names, field -> List.of());
  }

  /**
   * Goes by names and values. Without a pair of names for the ends, both are {@link #ABSENT}.
   *
   * @param values some of the values of the field at an index, without the empty ones
   */
  public static FieldRoles of(List<String> names, IntFunction<List<String>> values) {
    List<FieldName> parsed = names.stream().map(FieldName::of).toList();
    EndNames ends = ends(parsed, values);
    return ends == null
        ? withEnds(ABSENT, ABSENT, parsed, values)
        : withEnds(ends.u(), ends.v(), parsed, values);
  }

  /** The two ends, which never hold dates as "from" and "to" may, or null. */
  public static @Nullable EndNames ends(List<FieldName> names, IntFunction<List<String>> values) {
    return EndNames.find(
        names,
        field -> {
          List<String> some = values.apply(field);
          return some.isEmpty() || !some.stream().allMatch(Times::isDate);
        });
  }

  /** Finds the other roles, given the ends. */
  public static FieldRoles withEnds(
      int u, int v, List<FieldName> names, IntFunction<List<String>> values) {
    IntPredicate free = field -> field != u && field != v;
    int weight =
        best(
            names,
            free,
            WEIGHT,
            field ->
                isWeight(names.get(field))
                        && values.apply(field).stream().allMatch(Decimals::isNumber)
                    ? 1
                    : 0);
    int op = best(names, free, OP, field -> opScore(names.get(field), values.apply(field)));
    int time = best(names, free, TIME, field -> timeScore(names.get(field), values.apply(field)));
    int clock = ABSENT;
    if (time != ABSENT) {
      int date = best(names, free, List.of("date"), field -> 0);
      boolean clockOnly = areClocks(values.apply(time));
      if (names.get(time).key().equals("time") && (date != ABSENT || clockOnly)) {
        int day =
            date != ABSENT
                ? date
                : best(
                    names,
                    free,
                    List.of(),
                    field -> timeScore(names.get(field), values.apply(field)));
        clock = day == ABSENT || day == time ? ABSENT : time;
        time = clock == ABSENT ? time : day;
      } else if (names.get(time).has("date") && !TIME.contains(names.get(time).key())) {
        List<String> rest = names.get(time).without("date");
        clock =
            best(
                names,
                free,
                List.of(),
                field ->
                    names.get(field).without("time").equals(rest) && areClocks(values.apply(field))
                        ? 1
                        : 0);
      }
    }
    return new FieldRoles(u, v, weight, time, clock, op);
  }

  /** The first field with a plain name, or else the first of those with the best score above 0. */
  private static int best(
      List<FieldName> names, IntPredicate free, List<String> plain, IntUnaryOperator score) {
    int best = ABSENT;
    int highest = 0;
    for (int field = 0; field < names.size(); field++) {
      int place = plain.indexOf(names.get(field).key());
      int points = !free.test(field) ? 0 : place >= 0 ? 100 - place : score.applyAsInt(field);
      if (points > highest) {
        best = field;
        highest = points;
      }
    }
    return best;
  }

  private static boolean isWeight(FieldName name) {
    return name.hasAny(WEIGHT_WORDS) && !name.hasAny(OF_AN_END);
  }

  private static int timeScore(FieldName name, List<String> values) {
    if (STEPS.contains(name.key())) {
      return values.stream().allMatch(it -> Decimals.isNumber(it) || Times.isDate(it)) ? 4 : 0;
    } else if (!name.hasAny(TIME_WORDS)
        || name.hasAny(OTHER_TIMES)
        || name.last().equals("id")
        || name.last().equals("by")
        || name.has("zone")) {
      return 0;
    } else if (!values.stream().allMatch(Times::isTime)) {
      return 0;
    }
    return name.hasAny(LESSER_TIMES) ? 1 : name.has("start") ? 2 : 3;
  }

  private static boolean areClocks(List<String> values) {
    return !values.isEmpty() && values.stream().allMatch(Times::isClock);
  }

  /** Whether a field of this name may say what happens to an edge, whatever it has held so far. */
  public static boolean mayBeOp(FieldName name) {
    return Operation.isFlag(name)
        || ((name.hasAny(OP_WORDS) || name.hasAny(KIND_WORDS))
            && !name.hasAny(OF_AN_END)
            && (OP_WORDS.contains(name.last())
                || KIND_WORDS.contains(name.last())
                || name.last().equals("name")
                || name.last().equals("code")));
  }

  private static int opScore(FieldName name, List<String> values) {
    if (!mayBeOp(name)) {
      // Under any name, nothing but words that add and words that remove can be only one thing.
      boolean words =
          values.size() > 1
              && values.stream().allMatch(value -> Operation.spelledOut(value) != null);
      return words && values.stream().map(Operation::spelledOut).distinct().count() > 1 ? 1 : 0;
    }
    boolean verb = name.hasAny(OP_WORDS) || Operation.isFlag(name);
    boolean allKnown = true;
    boolean removes = false;
    boolean spelled = false;
    for (String value : values) {
      // A number under "action" is a code, and a sign under "type" is that of a signed network.
      Operation op =
          Operation.isFlag(name)
              ? Operation.of(name, value)
              : verb && !Decimals.isNumber(value)
                  ? Operation.of(value)
                  : Operation.spelledOut(value);
      allKnown &= op != null;
      removes |= op == Operation.REMOVE;
      spelled |= op == Operation.REMOVE && value.length() > 1;
    }
    return verb && (allKnown || spelled) ? (removes ? 3 : 1) : allKnown && removes ? 2 : 0;
  }

  public boolean hasEnds() {
    return u != ABSENT && v != ABSENT;
  }

  public boolean uses(int field) {
    return field == u
        || field == v
        || field == weight
        || field == time
        || field == clock
        || field == op;
  }
}
