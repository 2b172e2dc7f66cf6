package dev.cuttree.job.internal.alert;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.Watch;
import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A watch's value on one version.
 *
 * @param weakest a vertex that has this connectivity to the first, or -1 if any is absent
 */
record WatchValue(Watch watch, long value, int weakest) {
  /** The lowest connectivity in a set is reached between any one member and some other. */
  static WatchValue of(Watch watch, LiveTree tree) {
    int first = tree.find(watch.vertices().get(0));
    WatchValue lowest = null;
    for (String name : watch.vertices().subList(1, watch.vertices().size())) {
      int other = tree.find(name);
      if (first < 0 || other < 0) {
        return new WatchValue(watch, 0, -1);
      }
      long value = tree.connectivity(first, other);
      if (lowest == null || value < lowest.value) {
        lowest = new WatchValue(watch, value, other);
      }
    }
    return Objects.requireNonNull(lowest);
  }

  boolean isUnder() {
    return value < watch.below();
  }

  Alert alert(VersionId id, LiveTree tree) {
    String subject = "Watch " + Words.spoken(watch.id());
    if (!isUnder()) {
      String message = "%s has recovered: its vertices have connectivity %s, and it asks for %s.";
      return alert(id, message.formatted(subject, value, watch.below()), null);
    }
    if (weakest < 0) {
      List<String> absent = watch.vertices().stream().filter(v -> tree.find(v) < 0).toList();
      String others =
          Words.plural(absent.size(), " is", " and " + (absent.size() - 1) + " more are");
      String message =
          "%s is under %s: %s%s not in the graph."
              .formatted(subject, watch.below(), Words.spoken(absent.get(0)), others);
      return alert(id, message, CutReport.around(absent));
    }
    String first = watch.vertices().get(0);
    CutReport cut = CutReport.between(tree, tree.find(first), weakest);
    String message =
        "%s is under %s: %s and %s have connectivity %s, and %s."
            .formatted(
                subject,
                watch.below(),
                Words.spoken(first),
                Words.spoken(tree.name(weakest)),
                value,
                cut.spoken());
    return alert(id, message, cut);
  }

  private Alert alert(VersionId id, String message, @Nullable CutReport cut) {
    return new Alert(
        id.graph(),
        id.version(),
        id.windowEnd(),
        Alert.Rule.WATCH,
        watch.id(),
        isUnder() ? Alert.State.RAISED : Alert.State.CLEARED,
        BigDecimal.valueOf(value),
        BigDecimal.valueOf(watch.below()),
        null,
        null,
        message,
        cut == null ? null : cut.toCut());
  }
}
