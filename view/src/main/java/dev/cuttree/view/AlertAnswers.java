package dev.cuttree.view;

import dev.cuttree.kafka.Alert;
import dev.cuttree.view.GraphHistory.Received;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The answers that come from the records of the alerts topic. */
final class AlertAnswers {
  private static final int MAX_HEADLINES = 200;

  record Headline(
      long number, long version, String windowEnd, String rule, String state, String message) {}

  private AlertAnswers() {}

  static List<Headline> headlines(Query query) {
    List<Received<Alert>> alerts = query.graph.currentAlerts();
    List<Headline> newestFirst = new ArrayList<>();
    for (int i = alerts.size() - 1; i >= 0 && newestFirst.size() < MAX_HEADLINES; i--) {
      Alert alert = alerts.get(i).value();
      newestFirst.add(
          new Headline(
              alerts.get(i).number(),
              alert.version(),
              alert.windowEnd().toString(),
              Status.shorten(alert.ruleName()),
              alert.state().name().toLowerCase(Locale.ROOT),
              Status.shorten(alert.message())));
    }
    return newestFirst;
  }

  static byte[] alert(Query query) {
    long number = query.number("number", 1, Long.MAX_VALUE);
    Received<Alert> alert = query.graph.alerts.get(number);
    if (alert == null) {
      throw new NotFoundResponse("alert " + number + " is not among those that are retained");
    }
    return alert.json();
  }
}
