package dev.cuttree.formats.internal.scan;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.Times;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One pass over one file: its text, how its values are spelled, and what to tell the user. */
public final class Scan {
  public final Cursor text;
  public final Settings settings;
  public final Decimals decimals;
  public final Times times;
  public final Remarks remarks;

  /** Whether the file is read as events, which gives a table other default columns. */
  public final boolean events;

  /** Whether each event needs a time. */
  public boolean timesRequired;

  /**
   * For a file of pairs, the graph's vertices: these are no header's names, and need no guessing.
   */
  public @Nullable Predicate<String> knownVertex;

  /** Whether the edges now being read have no direction, so that each stands for both. */
  public boolean undirected;

  public Scan(Cursor text, Settings settings, boolean events) {
    this.text = text;
    this.settings = settings;
    this.events = events;
    decimals = new Decimals(settings.decimalMark());
    times =
        new Times(
            settings.timeUnit(), settings.dateOrder(), settings.timeZone(), settings.decimalMark());
    remarks = new Remarks(name(), settings);
  }

  public String name() {
    return text.source().name();
  }

  public boolean weighted() {
    return settings.weighted();
  }

  /** One line that says what was read. */
  public String summary(String counts) {
    String doubtful = decimals.doubtful();
    if (doubtful != null) {
      remarks.note(quote(doubtful) + " read as decimals, not thousands (--decimal-mark)");
    }
    return remarks.summary(text.charset(), counts);
  }
}
