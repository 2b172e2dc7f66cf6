package dev.cuttree.formats;

import dev.cuttree.formats.internal.read.EventCollector;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a file as events for the edges topic, which knows only whole weights from 1 up. A vertex
 * that would otherwise be lost, being declared without edges or having an edge of weight 0, becomes
 * a self-loop.
 */
public final class EventFile {
  private EventFile() {}

  /**
   * Hands over the events of a file, or of standard input for {@code -}, in file order. Those from
   * a pipe are handed over as they come.
   *
   * @param timesRequired whether a file without times is an error
   * @param consumer may refuse an event with an IllegalArgumentException, which then gets its line
   * @return a line that says what was read
   * @throws InputException at the first fault, which may follow some events
   */
  public static String read(
      Path file, ReadOptions options, boolean timesRequired, Consumer<EdgeEvent> consumer) {
    return InputException.from(
        () ->
            read(
                Source.open(file, options.settings().entry(), !timesRequired),
                options,
                timesRequired,
                consumer));
  }

  static String read(
      Source source, ReadOptions options, boolean timesRequired, Consumer<EdgeEvent> consumer) {
    Settings settings = options.settings();
    try (Cursor text = new Cursor(source, settings.encoding())) {
      EventCollector collector =
          new EventCollector(
              new Scan(text, settings, true),
              timesRequired,
              (u, v, weight, time, removal) ->
                  consumer.accept(new EdgeEvent(u, v, weight, time, removal)));
      return collector.read();
    }
  }
}
