package dev.cuttree.view.internal.trees;

import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeVersion;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Assembles trees on demand, one at a time, and keeps the last ones under a budget. */
public final class TreeLoader {
  /** Reads a stretch of the trees topic. */
  public interface Records {
    /** Hands over the values of one graph's committed records. */
    void read(String graph, TreeIndex.Stretch stretch, Consumer<byte[]> out);
  }

  /** A graph's last loaded tree, with the assembler that can carry on from it. */
  private record Loaded(
      TreeIndex.Stretch stretch, TreeAssembler assembler, TreeVersion tree, long bytes) {}

  private final Records records;
  private final long maxBytes;

  /** The least recently used first. */
  private final Map<String, Loaded> loaded = new LinkedHashMap<>();

  private long bytes;

  public TreeLoader(Records records, long maxBytes) {
    this.records = records;
    this.maxBytes = maxBytes;
  }

  /** The version at the end of a stretch, or null if its records are damaged or deleted. */
  public synchronized @Nullable TreeVersion load(
      String graph, long version, TreeIndex.Stretch stretch) {
    Loaded last = loaded.remove(graph);
    bytes -= last == null ? 0 : last.bytes();
    Loaded now =
        last != null && last.stretch().equals(stretch) ? last : assemble(graph, stretch, last);
    if (now == null || now.tree().version() != version) {
      return null;
    }
    bytes += now.bytes();
    for (Iterator<Loaded> oldest = loaded.values().iterator();
        bytes > maxBytes && oldest.hasNext();
        oldest.remove()) {
      bytes -= oldest.next().bytes();
    }
    loaded.put(graph, now);
    return now.tree();
  }

  public synchronized void clear() {
    loaded.clear();
    bytes = 0;
  }

  private @Nullable Loaded assemble(
      String graph, TreeIndex.Stretch stretch, @Nullable Loaded last) {
    TreeAssembler assembler = new TreeAssembler(skipped -> {});
    TreeIndex.Stretch rest = stretch;
    long size = 0;
    if (last != null
        && last.stretch().from() == stretch.from()
        && last.stretch().through() < stretch.through()) {
      assembler = last.assembler();
      rest =
          new TreeIndex.Stretch(
              stretch.partition(), last.stretch().through() + 1, stretch.through());
      size = last.bytes();
    }
    TreeAssembler joining = assembler;
    AtomicReference<@Nullable TreeVersion> newest = new AtomicReference<>();
    records.read(graph, rest, value -> joining.accept(value).ifPresent(newest::set));
    TreeVersion tree = newest.get();
    return tree == null ? null : new Loaded(stretch, assembler, tree, Math.max(size, weigh(tree)));
  }

  /** Laid out by number, as most queries need it. */
  private static long weigh(TreeVersion tree) {
    return tree.names().stream().mapToLong(name -> 200L + name.length()).sum();
  }
}
