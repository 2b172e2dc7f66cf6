package dev.cuttree.kafka.internal.tree;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes to the newest version of a tree, which make the next one. That costs what changed: a
 * version is laid out in arrays only once the changes since the last such add up to a fair share of
 * the tree.
 */
public final class TreeEdit {
  private static final int VERTICES_PER_LOGGED_CHANGE = 4;

  private final SharedTree base;

  /** Null for a vertex that is gone. */
  private final Map<String, @Nullable Link> changes = new LinkedHashMap<>();

  private int vertexCount;
  private long nameCharacters;

  public TreeEdit(SharedTree base) {
    this.base = base;
    vertexCount = base.vertexCount();
    nameCharacters = base.nameCharacters();
  }

  /** Gives a vertex a link, or with null removes it, and returns the link that it had. */
  public @Nullable Link put(String name, @Nullable Link link) {
    Link before = link(name);
    changes.put(name, link);
    int born = (link == null ? 0 : 1) - (before == null ? 0 : 1);
    vertexCount += born;
    nameCharacters += (long) born * name.length();
    return before;
  }

  /**
   * Returns the next version.
   *
   * @throws IllegalArgumentException unless it is a tree; the base can then be edited again
   */
  public SharedTree finish() {
    ChangeLog log = base.log;
    if (log.size() + changes.size() < vertexCount / VERTICES_PER_LOGGED_CHANGE) {
      Object2IntOpenHashMap<String> childrenGained = new Object2IntOpenHashMap<>();
      if (hasOneRootAndNoOrphan(childrenGained) && changesLeadToTheRoot()) {
        log.append(base.delta + 1, changes, childrenGained);
        return new SharedTree(log, base.delta + 1, vertexCount, nameCharacters);
      }
    }
    // This also puts a fault into words.
    Map<String, @Nullable Link> all = changes;
    if (base.delta > 0) {
      all = log.upTo(base.delta);
      all.putAll(changes);
    }
    return new SharedTree(new ChangeLog(log.base.with(all)), 0, vertexCount, nameCharacters);
  }

  private @Nullable Link link(String name) {
    return changes.containsKey(name) ? changes.get(name) : base.link(name);
  }

  private boolean hasOneRootAndNoOrphan(Object2IntOpenHashMap<String> childrenGained) {
    int rootsGained = 0;
    for (Map.Entry<String, @Nullable Link> change : changes.entrySet()) {
      rootsGained += count(change.getValue(), 1, childrenGained);
      rootsGained += count(base.link(change.getKey()), -1, childrenGained);
    }
    for (Map.Entry<String, @Nullable Link> change : changes.entrySet()) {
      String name = change.getKey();
      if (change.getValue() == null && base.log.children(name) + childrenGained.getInt(name) > 0) {
        return false;
      }
    }
    return rootsGained == 0;
  }

  /** Counts a link in or out under its parent, and returns what that does to the roots. */
  private static int count(@Nullable Link link, int sign, Object2IntOpenHashMap<String> children) {
    if (link == null) {
      return 0;
    } else if (link.parent() == null) {
      return sign;
    }
    children.addTo(link.parent(), sign);
    return 0;
  }

  /** Any new cycle passes through a vertex with a new parent. */
  private boolean changesLeadToTheRoot() {
    Set<String> rooted = new HashSet<>();
    for (Map.Entry<String, @Nullable Link> change : changes.entrySet()) {
      Link changed = change.getValue();
      if (changed == null) {
        continue;
      } else if (changed.weight() < 0) {
        return false;
      }
      Link old = base.link(change.getKey());
      if (old != null && Objects.equals(old.parent(), changed.parent())) {
        continue;
      }
      Set<String> path = new HashSet<>();
      for (String at = change.getKey(); at != null && !rooted.contains(at); ) {
        Link link = link(at);
        if (link == null || !path.add(at)) {
          return false;
        }
        at = link.parent();
      }
      rooted.addAll(path);
    }
    return true;
  }
}
