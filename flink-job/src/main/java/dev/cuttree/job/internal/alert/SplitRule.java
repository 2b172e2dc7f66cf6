package dev.cuttree.job.internal.alert;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.kafka.Alert;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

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
    int firstMember;
    int members;

    /** Whether it also has members in the subtrees that the update left alone. */
    boolean reachesFurther;

    Part(int oldCommunity, int firstMember) {
      this.oldCommunity = oldCommunity;
      this.firstMember = firstMember;
    }
  }

  void judge(VersionId id, TreeUpdate update, LiveTree tree, Consumer<Alert> out)
      throws InterruptedException {
    if (!mayHaveSplit(update)) {
      return;
    }
    Int2ObjectMap<List<Part>> byOldCommunity = new Int2ObjectLinkedOpenHashMap<>();
    for (Part part : parts(update, tree)) {
      if (part.members >= size) {
        byOldCommunity.computeIfAbsent(part.oldCommunity, unused -> new ArrayList<>()).add(part);
      }
    }
    List<List<Part>> splits =
        byOldCommunity.values().stream()
            .filter(parts -> parts.size() >= 2)
            .collect(Collectors.toCollection(ArrayList::new));
    // The oldest members settle the order of the alerts, and ties between parts.
    Comparator<Part> byAge = Comparator.comparingInt(part -> part.firstMember);
    for (List<Part> parts : splits) {
      parts.stream().filter(p -> p.reachesFurther).forEach(p -> findOldest(p, update, tree));
      parts.sort(byAge);
    }
    splits.sort(Comparator.comparing(parts -> parts.get(0), byAge));
    for (List<Part> parts : splits) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      parts.sort(Comparator.comparingInt(part -> -part.members));
      out.accept(alert(id, tree, parts));
    }
  }

  /** Of two parts, one lacks the root, and so lies within the excerpt. */
  private boolean mayHaveSplit(TreeUpdate update) {
    CutTree after = update.after().tree();
    int[] sizes = new int[after.vertexCount()];
    for (int label : communityLabels(after)) {
      if (label != after.root() && ++sizes[label] >= size) {
        return true;
      }
    }
    return false;
  }

  /**
   * Outside the excerpts no community has changed, and the root's has kept its members there. So
   * those are only counted.
   */
  private Iterable<Part> parts(TreeUpdate update, LiveTree tree) {
    TreeExcerpt after = update.after();
    int root = after.tree().root();
    int[] before = after.indexesIn(update.before());
    int[] oldLabels = communityLabels(update.before().tree());
    int[] newLabels = communityLabels(after.tree());
    int[] newSizes = new int[newLabels.length];
    for (int label : newLabels) {
      newSizes[label]++;
    }
    int untouched = update.isWhole() ? 0 : tree.aroundRoot(k) - newSizes[root];
    Long2ObjectMap<Part> parts = new Long2ObjectLinkedOpenHashMap<>();
    for (int v = 0; v < before.length; v++) {
      int newSize = newSizes[newLabels[v]] + (newLabels[v] == root ? untouched : 0);
      if (before[v] >= 0 && newSize >= Math.max(size, 2)) {
        int oldCommunity = oldLabels[before[v]];
        long key = (long) oldCommunity << 32 | newLabels[v];
        Part part = parts.get(key);
        if (part == null) {
          part = new Part(oldCommunity, after.vertex(v));
          parts.put(key, part);
        }
        part.members += v == root ? 1 + untouched : 1;
        part.reachesFurther |= v == root && untouched > 0;
      }
    }
    return parts.values();
  }

  /** Old vertices tend to be in the root's community, so this seldom goes far. */
  private void findOldest(Part part, TreeUpdate update, LiveTree tree) {
    TreeExcerpt after = update.after();
    int root = after.vertex(after.tree().root());
    for (int v = 0; v < part.firstMember; v++) {
      if (tree.contains(v) && after.indexOf(v) < 0 && tree.connectivity(v, root) >= k) {
        part.firstMember = v;
      }
    }
  }

  /** Labels each vertex with the top of its subtree of edges that weigh k or more. */
  private int[] communityLabels(CutTree tree) {
    int[] labels = new int[tree.vertexCount()];
    Arrays.fill(labels, -1);
    for (int v = 0; v < labels.length; v++) {
      int top = v;
      while (labels[top] < 0 && tree.weight(top) >= k) {
        top = tree.parent(top);
      }
      int label = labels[top] < 0 ? top : labels[top];
      for (int w = v; w != top; w = tree.parent(w)) {
        labels[w] = label;
      }
      labels[top] = label;
    }
    return labels;
  }

  private Alert alert(VersionId id, LiveTree next, List<Part> parts) {
    Part first = parts.get(0);
    Part second = parts.get(1);
    long value = next.connectivity(first.firstMember, second.firstMember);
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
