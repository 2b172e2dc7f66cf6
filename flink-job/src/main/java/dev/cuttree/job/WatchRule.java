package dev.cuttree.job;

import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One graph's watches, and which of them are raised. Each is stored as an entry of its own. */
final class WatchRule {
  private final Map<String, Standing> byId = new LinkedHashMap<>();
  private long nextPlace;
  private long heapBytes;

  private record Standing(Entry entry, Watch watch, boolean raised) {}

  /** Takes in a stored watch. They must come in the order of their entries. */
  void restore(Entry entry, byte[] stored) {
    ByteReader in = new ByteReader(stored);
    Watch watch = Watch.read(in);
    put(new Standing(entry, watch, in.get() != 0));
    nextPlace = entry.window() + 1;
  }

  /** Names the limit that leaves no room for a watch, if there is one. */
  @Nullable String limitAgainst(Watch watch, Limits limits) {
    Standing old = byId.get(watch.id());
    long growth = watch.heapBytes() - (old == null ? 0 : old.watch().heapBytes());
    if (old == null && byId.size() >= limits.watches()) {
      return limits.watches() + " watches (--max-watches)";
    } else if (growth > 0 && heapBytes > limits.nameBytes() - growth) {
      return limits.nameMegabytes() + " MB of watched names (--max-name-mb)";
    }
    return null;
  }

  void drop(String id, Outcome outcome) {
    Standing dropped = byId.remove(id);
    if (dropped != null) {
      heapBytes -= dropped.watch().heapBytes();
      outcome.deletions.add(dropped.entry());
    }
  }

  /**
   * Sets a watch and judges it at once, unless there is no version yet and {@code stamp} is null.
   * Setting the same watch again does nothing, and a changed one speaks if it or its predecessor is
   * raised.
   */
  void set(
      Watch watch, @Nullable Stamp stamp, Version version, Outcome outcome, Consumer<Alert> out) {
    Standing old = byId.get(watch.id());
    if (old != null && old.watch().equals(watch)) {
      return;
    }
    Entry entry = old != null ? old.entry() : Entry.first(Entry.Kind.WATCH, nextPlace++);
    boolean raised = false;
    if (stamp != null) {
      Reading reading = Reading.of(watch, version);
      raised = reading.isUnder();
      if (raised || (old != null && old.raised())) {
        out.accept(reading.alert(stamp, version));
      }
    }
    keep(new Standing(entry, watch, raised), outcome);
  }

  void judge(Stamp stamp, Version version, Outcome outcome, Consumer<Alert> out)
      throws InterruptedException {
    for (Standing standing : List.copyOf(byId.values())) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Reading reading = Reading.of(standing.watch(), version);
      if (reading.isUnder() != standing.raised()) {
        out.accept(reading.alert(stamp, version));
        keep(new Standing(standing.entry(), standing.watch(), reading.isUnder()), outcome);
      }
    }
  }

  private void put(Standing standing) {
    Standing old = byId.put(standing.watch().id(), standing);
    heapBytes += standing.watch().heapBytes() - (old == null ? 0 : old.watch().heapBytes());
  }

  private void keep(Standing standing, Outcome outcome) {
    put(standing);
    ByteWriter stored = standing.watch().write(new ByteWriter()).put(standing.raised() ? 1 : 0);
    outcome.writes.put(standing.entry(), stored.toArray());
  }

  /**
   * A watch's value on one version.
   *
   * @param weakest a vertex that has this connectivity to the first, or -1 if any is absent
   */
  private record Reading(Watch watch, long value, int weakest) {
    /** The lowest connectivity in a set is reached between any one member and some other. */
    static Reading of(Watch watch, Version version) {
      int first = version.find(watch.vertices().get(0));
      Reading lowest = null;
      for (String name : watch.vertices().subList(1, watch.vertices().size())) {
        int other = version.find(name);
        if (first < 0 || other < 0) {
          return new Reading(watch, 0, -1);
        }
        long value = version.tree.connectivity(first, other);
        if (lowest == null || value < lowest.value) {
          lowest = new Reading(watch, value, other);
        }
      }
      return Objects.requireNonNull(lowest);
    }

    boolean isUnder() {
      return value < watch.below();
    }

    Alert alert(Stamp stamp, Version version) {
      String subject = "Watch " + Text.spoken(watch.id());
      if (!isUnder()) {
        String message = "%s has recovered: its vertices have connectivity %s, and it asks for %s.";
        return alert(stamp, message.formatted(subject, value, watch.below()), null);
      }
      if (weakest < 0) {
        List<String> absent = watch.vertices().stream().filter(v -> version.find(v) < 0).toList();
        String others = absent.size() == 1 ? " is" : " and " + (absent.size() - 1) + " more are";
        String message =
            "%s is under %s: %s%s not in the graph."
                .formatted(subject, watch.below(), Text.spoken(absent.get(0)), others);
        return alert(stamp, message, CutReport.around(absent));
      }
      String first = watch.vertices().get(0);
      CutReport cut = CutReport.between(version, version.find(first), weakest);
      String message =
          "%s is under %s: %s and %s have connectivity %s, and %s."
              .formatted(
                  subject,
                  watch.below(),
                  Text.spoken(first),
                  Text.spoken(version.name(weakest)),
                  value,
                  cut.spoken());
      return alert(stamp, message, cut);
    }

    private Alert alert(Stamp stamp, String message, @Nullable CutReport cut) {
      return new Alert(
          stamp.graph(),
          stamp.version(),
          stamp.windowEnd(),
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
}
