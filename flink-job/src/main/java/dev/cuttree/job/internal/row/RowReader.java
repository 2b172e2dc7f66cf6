package dev.cuttree.job.internal.row;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.fields.Times;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.row.OperationField.Meaning;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.SourceFields.Role;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one edge at a time from an object, an array or the cells of a line. For one thread. */
public final class RowReader {
  private static final int MOST_LAYOUTS = 200;

  /** Making a template costs as much as a few rows, and they may all differ. */
  private static final int MISSES_PER_TEMPLATE = 32;

  private static final SourceFields PAIR = SourceFields.parse("u,v,weight");

  /** As milliseconds, a count of seconds falls before this time, early in 1973. */
  private static final long EARLY = 100_000_000_000L;

  private final SourceFields stated;
  private final EpochUnit unit;
  private final boolean weighted;
  private final boolean timed;
  private final String advice;
  private final Suspicions suspicions;
  private final Row row = new Row();
  private final Map<List<Row.Name>, RowLayout> layouts = new HashMap<>();
  private final List<RowLayout> pairs =
      Stream.of(List.of("1", "2"), List.of("1", "2", "3"))
          .map(paths -> new RowLayout(paths, PAIR, field -> List.of()))
          .toList();
  private final Set<Role> seen = EnumSet.noneOf(Role.class);
  private List<Row.Name> lastNames = List.of();
  private @Nullable RowLayout last;
  private @Nullable RowLayout used;
  private @Nullable String doubt;
  private boolean sawEarlyNumber;
  private @Nullable RowTemplate template;
  private int misses;

  /**
   * Unless {@code weighted}, weights are not even looked at, and unless {@code timed}, times are
   * not.
   *
   * @param advice what to do about a row whose ends cannot be told
   */
  public RowReader(
      SourceFields stated,
      EpochUnit unit,
      boolean weighted,
      boolean timed,
      String advice,
      Suspicions suspicions) {
    this.suspicions = suspicions;
    this.stated = stated;
    this.unit = unit;
    this.weighted = weighted;
    this.timed = timed;
    this.advice = advice;
  }

  /**
   * Reads the edge at the parser's token, and stops at its end.
   *
   * @param removal what it is unless it says otherwise
   * @throws BadValueException if it cannot be used
   */
  public EdgeEvent read(JsonParser json, boolean removal) throws IOException {
    if (!json.currentToken().isStructStart()) {
      throw new BadValueException("an edge must be an object, [u, v] or [u, v, weight]");
    }
    boolean pair = json.currentToken() == JsonToken.START_ARRAY;
    requireFew(row.read(json));
    if (!pair) {
      return edge(layout(), stated, removal);
    } else if (row.names.size() < 2 || row.names.size() > 3) {
      throw new BadValueException("an edge must be an object, [u, v] or [u, v, weight]");
    }
    boolean spelledOut =
        row.names.size() == 3
            && row.type(2) == Row.Type.TEXT
            && RemovalWords.isRemoval(row.value(2));
    return edge(pairs.get(row.names.size() - 2), PAIR, removal || spelledOut);
  }

  /**
   * Reads valid UTF-8 that starts with an object, and returns null if anything follows that.
   *
   * @throws BadValueException if it cannot be used
   */
  public @Nullable EdgeEvent readObject(byte[] text) throws IOException {
    if (template == null || !template.read(text, row)) {
      try (JsonParser json = JsonInput.PARSERS.createParser(text)) {
        json.nextToken();
        requireFew(row.read(json));
        if (json.nextToken() != null) {
          return null;
        }
      }
      if (misses++ % MISSES_PER_TEMPLATE == 0) {
        template = RowTemplate.of(text, row);
      }
    }
    return edge(layout(), stated, false);
  }

  /**
   * Reads the cells of a line, whose columns have the stated roles.
   *
   * @throws BadValueException if it cannot be used
   */
  public EdgeEvent read(List<String> cells) {
    requireFew(row.fill(cells));
    return edge(layout(), stated, false);
  }

  /**
   * Whether the last row, read without fault, may be a row inside Kafka Connect's or Debezium's.
   */
  public boolean mayBeWrapped() {
    return Objects.requireNonNull(used).mayBeWrapped;
  }

  /** The fields that held the ends of the last row that was read without fault. */
  public List<String> ends() {
    RowLayout layout = Objects.requireNonNull(used);
    return List.of(layout.paths.get(layout.u), layout.paths.get(layout.v));
  }

  /** What the user should know of the rows since the last call. Each doubt comes once. */
  public @Nullable String takeDoubt() {
    String taken = doubt;
    doubt = null;
    return taken;
  }

  /**
   * A stated field may be left out of some rows, but one that the first row lacks may be misspelt.
   */
  private void noteMissing(RowLayout layout) {
    stated
        .names()
        .forEach(
            (role, path) -> {
              if (seen.add(role) && !layout.paths.contains(path) && (role != Role.TIME || timed)) {
                doubt =
                    RowLayout.lacks(stated, role)
                        + ", and goes without; "
                        + layout.found()
                        + ". If that is not meant, correct --source-fields and start anew.";
              }
            });
  }

  private static void requireFew(boolean few) {
    if (!few) {
      throw new BadValueException("past the limit of 1000 fields in an edge");
    }
  }

  private RowLayout layout() {
    if (last == null || lastNames.isEmpty() || !row.names.equals(lastNames)) {
      if (layouts.size() == MOST_LAYOUTS) {
        layouts.clear();
      }
      // Two lists of this class compare without iterators.
      lastNames = new ArrayList<>(row.names);
      last =
          layouts.computeIfAbsent(
              lastNames, names -> new RowLayout(paths(), stated, field -> List.of()));
    }
    if (!stated.has(Role.U)
        && last.u >= 0
        && last.v >= 0
        && EventTimes.looksLikeIso(row.value(last.u))) {
      lastNames = List.of();
      last =
          new RowLayout(
              paths(), stated, field -> row.isEmpty(field) ? List.of() : List.of(row.value(field)));
    }
    return last;
  }

  private List<String> paths() {
    return row.names.stream().map(name -> name.path).toList();
  }

  private EdgeEvent edge(RowLayout layout, SourceFields fields, boolean removalByDefault) {
    if (layout.problem != null) {
      throw new BadValueException(layout.problem + "; " + layout.found() + advice);
    }
    // A stated field that is missing is more likely misspelt than left out on purpose.
    if (timed && fields.has(Role.TIME) && layout.times.get(0).field() < 0) {
      throw new BadValueException(
          RowLayout.lacks(fields, Role.TIME) + "; " + layout.found() + advice);
    }
    used = layout;
    if (seen.size() < stated.names().size() && fields.equals(stated)) {
      noteMissing(layout);
    }
    String u = name(layout, layout.u);
    String v = name(layout, layout.v);
    RowLayout.OpField verdict = operation(layout);
    boolean removal = verdict == null ? removalByDefault : meaning(verdict) == Meaning.REMOVE;
    if (!removal && (verdict == null || !verdict.sure())) {
      reportSuspects(layout);
    }
    long time = Windows.NONE;
    if (timed && verdict != null && verdict.reader().isMomentOfRemoval()) {
      time = time(verdict.field());
    } else if (timed) {
      time = time(layout);
    }
    String graph = row.isEmpty(layout.graph) ? null : name(layout, layout.graph);
    return new EdgeEvent(
        graph, u, v, weighted && !removal ? weight(layout.weight) : 1, time, removal);
  }

  private String name(RowLayout layout, int field) {
    Row.Type type = row.type(field);
    String flaw =
        switch (type) {
          case TEXT, WHOLE -> NameRule.flaw(row.value(field));
          case NULL -> "is empty";
          default -> "must be a string or a whole number";
        };
    if (flaw != null) {
      throw new BadValueException("the field " + Words.quote(layout.paths.get(field)) + " " + flaw);
    }
    return row.value(field);
  }

  /** The field that says what happens: a sure one, or else any that tells of a removal. */
  private RowLayout.@Nullable OpField operation(RowLayout layout) {
    RowLayout.OpField adding = null;
    for (RowLayout.OpField field : layout.operations) {
      if (row.isEmpty(field.field())) {
        continue;
      }
      Meaning meaning = meaning(field);
      if (meaning == Meaning.DOUBTFUL
          || (field.sure() && meaning != Meaning.ADD && meaning != Meaning.REMOVE)) {
        throw new BadValueException(
            "the field %s must say add or remove, not %s"
                .formatted(
                    Words.quote(layout.paths.get(field.field())),
                    Words.quote(row.value(field.field()))));
      } else if (meaning == Meaning.REMOVE
          && (adding == null
              || !adding.sure()
              || field.reader().isFlag()
              || field.reader().isMomentOfRemoval())) {
        return field;
      } else if (meaning == Meaning.ADD && adding == null) {
        adding = field;
      }
    }
    return adding;
  }

  private void reportSuspects(RowLayout layout) {
    for (RowLayout.OpField field : layout.operations) {
      if (!row.isEmpty(field.field()) && meaning(field) == Meaning.SUSPECT) {
        suspicions.report(
            new Suspicions.Suspect(layout.paths.get(field.field()), row.value(field.field())));
      }
    }
  }

  private Meaning meaning(RowLayout.OpField field) {
    return field.reader().meaning(row.value(field.field()));
  }

  private long time(RowLayout layout) {
    for (RowLayout.TimeField time : layout.times) {
      boolean hasDay = !row.isEmpty(time.field());
      if (!row.isEmpty(time.clock())) {
        String clock = row.value(time.clock());
        // What was taken for a time of day may be the whole time.
        return hasDay && Times.isClock(clock)
            ? EventTimes.parse(row.value(time.field()).split("T", 2)[0] + " " + clock, unit)
            : time(time.clock());
      } else if (hasDay) {
        String value = row.value(time.field());
        if (time.sure() || EventTimes.looksLikeIso(value) || Times.isTime(value)) {
          return time(time.field());
        }
      }
    }
    return Windows.NONE;
  }

  private long time(int field) {
    String value = row.value(field);
    long time =
        row.type(field) == Row.Type.TEXT
            ? EventTimes.parseText(value, unit)
            : EventTimes.parse(value, unit);
    if (!sawEarlyNumber
        && unit == EpochUnit.MS
        && time < EARLY
        && time > EARLY / 1000
        && Decimals.isNumber(value)) {
      sawEarlyNumber = true;
      doubt =
          "the time "
              + value
              + " is read as milliseconds, and falls before 1974. If it counts seconds, start anew with --source-time-unit s.";
    }
    return time;
  }

  private long weight(int field) {
    if (row.isEmpty(field)) {
      return 1;
    }
    String text = row.value(field);
    long weight = Decimals.digits(text);
    if (weight < 0 && text.matches("\\+?\\d{1,19}(\\.\\d{0,40})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal number = new BigDecimal(text);
      weight = new BigDecimal(number.longValue()).compareTo(number) == 0 ? number.longValue() : -1;
    }
    if (weight < 1) {
      String hint =
          text.endsWith("=")
              ? "; a decimal in base 64 needs its schema, or decimal.handling.mode=string"
              : "";
      throw new BadValueException(
          "a weight must be a whole number from 1 to "
              + Long.MAX_VALUE
              + ", not "
              + Words.quote(text)
              + hint);
    }
    return weight;
  }
}
