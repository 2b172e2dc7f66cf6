package dev.cuttree.job;

import dev.cuttree.engine.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Step} gave: records to emit, and the changes to the state that go with them. */
final class Outcome {
  final List<Supplier<Envelope>> records = new ArrayList<>();
  final Map<Entry, byte[]> writes = new HashMap<>();
  final List<Entry> deletions = new ArrayList<>();
  Progress progress;

  /** If present, the segments that replace the image and the whole log. */
  @Nullable List<byte[]> image;

  @Nullable Published published;

  /** Events refused because the graph is at a size limit. */
  long refused;

  /** The figures of a new version. */
  record Published(long version, int vertices, int edges, long buildMillis, List<Stage> stages) {}

  Outcome(Progress progress) {
    this.progress = progress;
  }

  void emit(Envelope record) {
    records.add(() -> record);
  }
}
