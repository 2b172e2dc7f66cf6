package dev.cuttree.job.internal.state;

import dev.cuttree.engine.Stage;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.job.internal.event.Envelope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Step} gave: records to emit, and the changes to the state that go with them. */
public final class StepResult {
  public final List<Supplier<Envelope>> records = new ArrayList<>();
  public final Map<StateKey, byte[]> writes = new HashMap<>();
  public final List<StateKey> deletions = new ArrayList<>();
  public GraphProgress progress;

  /** If present, the segments that replace the image and the whole log. */
  public @Nullable List<byte[]> image;

  public @Nullable Published published;

  /** Whether the records hold a whole tree. */
  public boolean wroteWholeTree;

  /** About how much heap the graph takes between steps. */
  public long heapBytes;

  /** The size of the alerts among the records. */
  public long alertBytes;

  /** Events refused because the graph is at a size limit. */
  public long refused;

  /** The figures of a new version. */
  public record Published(
      long version,
      int vertices,
      int edges,
      TreeUpdate.Method method,
      long buildMillis,
      List<Stage> stages) {}

  public StepResult(GraphProgress progress) {
    this.progress = progress;
  }

  public void emit(Envelope record) {
    records.add(() -> record);
  }
}
