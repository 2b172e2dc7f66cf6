package dev.cuttree.engine.internal.tally;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.IncrementalCutTree;
import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The enclaves of a changing tree: how many there are, and which are new.
 *
 * <p>An enclave lies within a {@link Limb}, or is one, or is a community of the root beside a
 * larger limb. Only the limbs of an update's excerpt are found again. Which piece is the largest at
 * each level is settled by one pass over the levels.
 */
public final class EnclaveTally {
  /** The limbs of one attachment. */
  private static final class Siblings {
    final NavigableSet<Limb> largestFirst =
        new TreeSet<>(Comparator.<Limb>comparingInt(l -> -l.size()).thenComparingInt(Limb::first));
    final NavigableSet<Limb> byCohesion =
        new TreeSet<>(
            Comparator.<Limb>comparingLong(l -> l.cohesion).thenComparingInt(Limb::first));

    /** Those that are cohesive enough, but are not known to have a larger sibling. */
    final List<Limb> waiting = new ArrayList<>();
  }

  private final EnclaveFinder finder;
  private final IncrementalCutTree live;
  private final TreeTally tally;
  private final Int2ObjectOpenHashMap<Limb> byFirst = new Int2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<Siblings> byAttachment = new Long2ObjectOpenHashMap<>();

  /** The members of the enclaves that hold the root, by attachment. */
  private Long2ObjectOpenHashMap<int[]> aroundRoot = new Long2ObjectOpenHashMap<>();

  /** How many enclaves hold each vertex. Each is under half of the next, so a byte is enough. */
  private byte[] cover = {};

  private int count;

  // What an update has found so far.
  private final List<int[]> gone = new ArrayList<>();
  private final List<Enclave> come = new ArrayList<>();
  private long cohesionAbove;

  /** Starts from the tree as it is, which the other tally must have counted. */
  public EnclaveTally(EnclaveFinder finder, IncrementalCutTree live, TreeTally tally) {
    this.finder = finder;
    this.live = live;
    this.tally = tally;
    takeIn(live.tree(), true);
    commit();
  }

  public int count() {
    return count;
  }

  /**
   * Follows an update that the other tally has had.
   *
   * @return the enclaves of which fewer than half the members were in one before, in the order of
   *     {@link EnclaveFinder#find}. The outsider is any vertex of a largest piece.
   */
  public List<Enclave> apply(TreeUpdate update) {
    TreeExcerpt before = update.before();
    for (int i = 0; i < before.tree().vertexCount() && !byFirst.isEmpty(); i++) {
      Limb limb = byFirst.remove(before.vertex(i));
      if (limb != null) {
        withdraw(limb);
      }
    }
    gone.addAll(aroundRoot.values());
    for (var entry : aroundRoot.long2ObjectEntrySet()) {
      entry.setValue(Arrays.stream(entry.getValue()).filter(v -> before.indexOf(v) < 0).toArray());
    }
    takeIn(update.after(), update.isWhole());
    List<Enclave> fresh =
        come.stream()
            .filter(this::isNew)
            .sorted(finder.mostStrikingFirst().thenComparingInt(enclave -> enclave.members()[0]))
            .toList();
    commit();
    return fresh;
  }

  private void withdraw(Limb limb) {
    Siblings siblings = byAttachment.get(limb.attachment);
    siblings.largestFirst.remove(limb);
    siblings.byCohesion.remove(limb);
    if (siblings.largestFirst.isEmpty()) {
      byAttachment.remove(limb.attachment);
    }
    limb.inner.forEach(enclave -> gone.add(enclave.members()));
    if (limb.isEnclave) {
      gone.add(limb.members);
    }
  }

  private void takeIn(TreeExcerpt excerpt, boolean isWhole) {
    for (Limb limb : Limb.allOf(excerpt, finder)) {
      byFirst.put(limb.first(), limb);
      Siblings siblings = byAttachment.computeIfAbsent(limb.attachment, unused -> new Siblings());
      siblings.largestFirst.add(limb);
      siblings.byCohesion.add(limb);
      if (finder.accepts(limb.attachment, limb.cohesion)) {
        siblings.waiting.add(limb);
      }
      come.addAll(limb.inner);
    }
    Long2ObjectOpenHashMap<int[]> untouched = aroundRoot;
    aroundRoot = new Long2ObjectOpenHashMap<>();
    cohesionAbove = 0;
    tally.forEachAttachment(
        (level, above, attached) -> {
          Siblings siblings = byAttachment.get(level);
          if (siblings != null) {
            Limb largest = siblings.largestFirst.first();
            int root = excerpt.vertex(excerpt.tree().root());
            judge(
                siblings,
                Math.max(above, largest.size()),
                above > largest.size() ? root : largest.first());
            if (cohesionAbove > 0
                && above < largest.size()
                && finder.accepts(level, cohesionAbove)) {
              int[] members =
                  membersAbove(level, excerpt, isWhole ? new int[0] : untouched.get(level));
              aroundRoot.put(level, members);
              come.add(new Enclave(members, level, cohesionAbove, largest.first()));
            }
            cohesionAbove = Math.max(cohesionAbove, siblings.byCohesion.last().cohesion);
          }
          if (above + attached >= finder.size()) {
            cohesionAbove = Math.max(cohesionAbove, level);
          }
        });
  }

  /** Settles which of some siblings are smaller than the largest piece. */
  private void judge(Siblings siblings, int largestSize, int outsider) {
    List<Limb> waited = List.copyOf(siblings.waiting);
    siblings.waiting.clear();
    for (Limb limb : siblings.largestFirst) {
      if (limb.size() < largestSize) {
        break;
      }
      if (limb.isEnclave) {
        limb.isEnclave = false;
        gone.add(limb.members);
        siblings.waiting.add(limb);
      }
    }
    for (Limb limb : waited) {
      if (!limb.equals(byFirst.get(limb.first()))) {
        continue;
      }
      limb.isEnclave = limb.size() < largestSize;
      if (limb.isEnclave) {
        come.add(new Enclave(limb.members, limb.attachment, limb.cohesion, outsider));
      } else {
        siblings.waiting.add(limb);
      }
    }
  }

  /**
   * Returns the root's community above a level.
   *
   * @param untouched its members outside the excerpt, or null if they are not known
   */
  private int[] membersAbove(long level, TreeExcerpt excerpt, int @Nullable [] untouched) {
    if (untouched == null) {
      return membersAbove(level, live.tree(), new int[0]);
    }
    CutTree tree = excerpt.tree();
    IntStream touched =
        IntStream.range(0, tree.vertexCount())
            .filter(v -> v == tree.root() || tree.connectivity(v, tree.root()) > level)
            .map(excerpt::vertex);
    return IntStream.concat(Arrays.stream(untouched), touched).sorted().toArray();
  }

  private boolean isNew(Enclave enclave) {
    int known = 0;
    for (int v : enclave.members()) {
      known += v < cover.length && cover[v] > 0 ? 1 : 0;
    }
    return 2 * known < enclave.size();
  }

  private void commit() {
    gone.forEach(members -> addCover(members, -1));
    come.forEach(enclave -> addCover(enclave.members(), 1));
    count += come.size() - gone.size();
    gone.clear();
    come.clear();
  }

  private void addCover(int[] members, int amount) {
    cover = ByteArrays.grow(cover, members[members.length - 1] + 1);
    for (int v : members) {
      cover[v] = (byte) (cover[v] + amount);
    }
  }
}
