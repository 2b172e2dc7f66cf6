package dev.cuttree.kafka.internal.tree;

import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One version of a tree, as a place in a {@link ChangeLog}. It never changes, and any thread may
 * read it. Its arrays are made only when asked for, and given up if the heap runs short.
 */
public final class SharedTree {
  /** A step by name costs about as much as laying out so many vertices. */
  private static final int VERTICES_PER_STEP = 2;

  final ChangeLog log;
  final int delta;

  private final int vertexCount;
  private final long nameCharacters;
  private final AtomicLong steps = new AtomicLong();
  private volatile SoftReference<FlatTree> flat;

  SharedTree(ChangeLog log, int delta, int vertexCount, long nameCharacters) {
    this.log = log;
    this.delta = delta;
    this.vertexCount = vertexCount;
    this.nameCharacters = nameCharacters;
    flat = new SoftReference<>(delta == 0 ? log.base : null);
  }

  public static SharedTree empty() {
    return new SharedTree(new ChangeLog(FlatTree.EMPTY), 0, 0, 0);
  }

  public int vertexCount() {
    return vertexCount;
  }

  /** Returns how many deltas have come since a version was last laid out for good. */
  public int deltasSinceLayout() {
    return delta;
  }

  /** Returns the total length of the vertices' names. */
  public long nameCharacters() {
    return nameCharacters;
  }

  /** Returns a vertex's link, or null if there is no such vertex. */
  public @Nullable Link link(String name) {
    return log.link(name, delta);
  }

  /** Returns the tree in arrays, which is the same each time that it has to be made. */
  public FlatTree flat() {
    FlatTree made = flat.get();
    if (made == null) {
      made = log.base.with(log.upTo(delta));
      flat = new SoftReference<>(made);
    }
    return made;
  }

  /**
   * Returns the connectivity of two vertices that exist, by walking until that has cost too much.
   */
  public long connectivity(String u, String v) {
    if (flat.get() != null || u.equals(v) || VERTICES_PER_STEP * steps.get() > vertexCount) {
      FlatTree arrays = flat();
      return arrays.tree().connectivity(arrays.indexOf(u), arrays.indexOf(v));
    }
    Object2LongMap<String> lightestFromU = new Object2LongOpenHashMap<>();
    long lightest = Long.MAX_VALUE;
    for (String at = u; at != null; ) {
      lightestFromU.put(at, lightest);
      Link link = Objects.requireNonNull(link(at));
      lightest = Math.min(lightest, link.weight());
      at = link.parent();
    }
    steps.addAndGet(lightestFromU.size());
    lightest = Long.MAX_VALUE;
    String at = v;
    while (!lightestFromU.containsKey(at)) {
      Link link = Objects.requireNonNull(link(at));
      lightest = Math.min(lightest, link.weight());
      at = Objects.requireNonNull(link.parent());
      steps.incrementAndGet();
    }
    return Math.min(lightest, lightestFromU.getLong(at));
  }
}
