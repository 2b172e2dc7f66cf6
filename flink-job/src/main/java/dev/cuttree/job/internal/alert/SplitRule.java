package dev.cuttree.job.internal.alert;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.kafka.Alert;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Alerts when a community of the previous version has {@code size} or more members in each of two
 * or more communities of the next.
 *
 * @param k the connectivity that makes a community
 */
record SplitRule(long k, int size) {
  /** The members that an old community has in one new community. */
  private static final class Part {
    final int oldCommunity;
    final int firstMember;
    int members;

    Part(int oldCommunity, int firstMember) {
      this.oldCommunity = oldCommunity;
      this.firstMember = firstMember;
    }
  }

  void judge(VersionId id, Version previous, Version next, Consumer<Alert> out)
      throws InterruptedException {
    Int2ObjectMap<List<Part>> byOldCommunity = new Int2ObjectLinkedOpenHashMap<>();
    for (Part part : parts(previous, next)) {
      if (part.members >= size) {
        byOldCommunity.computeIfAbsent(part.oldCommunity, unused -> new ArrayList<>()).add(part);
      }
    }
    for (List<Part> parts : byOldCommunity.values()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (parts.size() >= 2) {
        parts.sort(Comparator.comparingInt(part -> -part.members));
        out.accept(alert(id, next, parts));
      }
    }
  }

  /** The parts in the order of their oldest members, which therefore settles ties. */
  private Iterable<Part> parts(Version previous, Version next) {
    int[] before = next.verticesIn(previous);
    int[] oldLabels = previous.communityLabels(k);
    int[] newLabels = next.communityLabels(k);
    int[] newSizes = new int[newLabels.length];
    for (int label : newLabels) {
      newSizes[label]++;
    }
    Long2ObjectMap<Part> parts = new Long2ObjectLinkedOpenHashMap<>();
    for (int v = 0; v < before.length; v++) {
      if (before[v] >= 0 && newSizes[newLabels[v]] >= Math.max(size, 2)) {
        int oldCommunity = oldLabels[before[v]];
        long key = (long) oldCommunity << 32 | newLabels[v];
        Part part = parts.get(key);
        if (part == null) {
          part = new Part(oldCommunity, v);
          parts.put(key, part);
        }
        part.members++;
      }
    }
    return parts.values();
  }

  private Alert alert(VersionId id, Version next, List<Part> parts) {
    Part first = parts.get(0);
    Part second = parts.get(1);
    long value = next.tree.connectivity(first.firstMember, second.firstMember);
    CutReport cut = CutReport.between(next, second.firstMember, first.firstMember);
    String message =
        ("A community at connectivity %s has split into %s parts: %s vertices around %s and %s"
                + " around %s are down to connectivity %s, and %s.")
            .formatted(
                k,
                parts.size(),
                first.members,
                Words.spoken(next.name(first.firstMember)),
                second.members,
                Words.spoken(next.name(second.firstMember)),
                value,
                cut.spoken());
    return new Alert(
        id.graph(),
        id.version(),
        id.windowEnd(),
        Alert.Rule.SPLIT,
        null,
        Alert.State.RAISED,
        BigDecimal.valueOf(value),
        BigDecimal.valueOf(k),
        null,
        parts.stream().limit(CutReport.MOST_LISTED).map(part -> part.members).toList(),
        message,
        cut.toCut());
  }
}
