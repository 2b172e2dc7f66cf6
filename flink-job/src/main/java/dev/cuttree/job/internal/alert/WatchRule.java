package dev.cuttree.job.internal.alert;

import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.Watch;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.kafka.Alert;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One graph's watches, and which of them are raised. Each is stored as an entry of its own. */
final class WatchRule {
  private final Map<String, Standing> byId = new LinkedHashMap<>();
  private long nextPlace;
  private long heapBytes;

  /** Null since a watch was set or dropped. */
  private @Nullable WatchIndex index;

  private record Standing(StateKey entry, Watch watch, boolean raised) {}

  /** Takes in a stored watch. They must come in the order of their entries. */
  void restore(StateKey entry, byte[] stored) {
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

  long heapBytes() {
    return heapBytes + 200L * byId.size();
  }

  void drop(String id, StepResult result) {
    Standing dropped = byId.remove(id);
    if (dropped != null) {
      index = null;
      heapBytes -= dropped.watch().heapBytes();
      result.deletions.add(dropped.entry());
    }
  }

  /**
   * Sets a watch and judges it at once, unless {@code id} is null. Setting the same watch again
   * does nothing, and a changed one speaks if it or its predecessor is raised.
   */
  void set(
      Watch watch, @Nullable VersionId id, LiveTree tree, StepResult result, Consumer<Alert> out) {
    Standing old = byId.get(watch.id());
    if (old != null && old.watch().equals(watch)) {
      return;
    }
    index = null;
    StateKey entry = old != null ? old.entry() : StateKey.first(StateKey.Kind.WATCH, nextPlace++);
    boolean raised = old != null && old.raised();
    if (id != null) {
      WatchValue now = WatchValue.of(watch, tree);
      raised = now.isUnder();
      if (raised || (old != null && old.raised())) {
        out.accept(now.alert(id, tree));
      }
    }
    keep(new Standing(entry, watch, raised), result);
  }

  void judge(VersionId id, TreeUpdate update, LiveTree tree, StepResult result, Consumer<Alert> out)
      throws InterruptedException {
    for (Standing standing : affectedBy(update, tree)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      WatchValue now = WatchValue.of(standing.watch(), tree);
      if (now.isUnder() != standing.raised()) {
        out.accept(now.alert(id, tree));
        keep(new Standing(standing.entry(), standing.watch(), now.isUnder()), result);
      }
    }
  }

  /** A connectivity changes only if one of its vertices is in an update's excerpts. */
  private List<Standing> affectedBy(TreeUpdate update, LiveTree tree) {
    if (index == null) {
      // Watches that are new to the index may not have been judged on the last version.
      index = new WatchIndex(byId.values().stream().map(Standing::watch).toList());
      return List.copyOf(byId.values());
    }
    if (update.isWhole() || index.size() <= update.after().tree().vertexCount()) {
      return List.copyOf(byId.values());
    }
    List<String> names = new ArrayList<>();
    for (TreeExcerpt excerpt : List.of(update.before(), update.after())) {
      for (int i = 0; i < excerpt.tree().vertexCount(); i++) {
        if (i != excerpt.tree().root()) {
          names.add(tree.name(excerpt.vertex(i)));
        }
      }
    }
    return index.naming(names).stream().map(byId::get).toList();
  }

  private void put(Standing standing) {
    Standing old = byId.put(standing.watch().id(), standing);
    heapBytes += standing.watch().heapBytes() - (old == null ? 0 : old.watch().heapBytes());
  }

  private void keep(Standing standing, StepResult result) {
    put(standing);
    ByteWriter stored = standing.watch().write(new ByteWriter()).put(standing.raised() ? 1 : 0);
    result.writes.put(standing.entry(), stored.toArray());
  }
}
