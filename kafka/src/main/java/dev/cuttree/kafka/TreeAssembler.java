package dev.cuttree.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the records of the trees topic into whole versions: joins chunks, applies deltas and
 * verifies checksums. For programs that run their own consumer; {@link TreeReader} brings one.
 *
 * <p>It may start anywhere in the topic. A version that is incomplete, damaged or without its base
 * is reported and skipped, and the graph resumes at its next full tree. It holds each graph's
 * newest version, and is for one thread.
 */
public final class TreeAssembler {
  private final Consumer<String> skipped;
  private final Map<String, TreeVersion> newest = new HashMap<>();
  private final Map<String, TreeDraft> drafts = new HashMap<>();

  /** Creates an assembler that tells {@code skipped}, in a sentence, of what it cannot use. */
  public TreeAssembler(Consumer<String> skipped) {
    this.skipped = skipped;
  }

  /** Takes a record's value, and returns the version that it completes, if any. */
  public Optional<TreeVersion> accept(byte[] json) {
    try {
      return accept(TreeChunk.parse(json));
    } catch (DamagedRecordException e) {
      skipped.accept("Skipped what is " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Takes the next chunk, and returns the version that it completes, if any. */
  public Optional<TreeVersion> accept(TreeChunk chunk) {
    TreeDraft draft = drafts.remove(chunk.graph());
    if (draft != null && !draft.continuesWith(chunk)) {
      skip(chunk.graph(), draft.version(), "some of its chunks are missing");
      if (chunk.chunk() > 0 && chunk.version() == draft.version()) {
        return Optional.empty();
      }
      draft = null;
    }
    if (draft == null) {
      if (chunk.chunk() > 0) {
        return skipAtLastChunk(chunk);
      }
      TreeVersion base = chunk.kind() == TreeChunk.Kind.DELTA ? newest.get(chunk.graph()) : null;
      if (chunk.kind() == TreeChunk.Kind.DELTA && !isBase(base, chunk)) {
        return skipAtLastChunk(chunk);
      }
      draft = new TreeDraft(chunk, base);
    }
    if (!draft.add(chunk)) {
      drafts.put(chunk.graph(), draft);
      return Optional.empty();
    }
    try {
      TreeVersion version = draft.finish();
      newest.put(chunk.graph(), version);
      return Optional.of(version);
    } catch (IllegalArgumentException e) {
      skip(chunk.graph(), chunk.version(), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Gives back the memory held for a graph. It resumes at its next full tree. */
  public void forget(String graph) {
    newest.remove(graph);
    drafts.remove(graph);
  }

  private static boolean isBase(@Nullable TreeVersion version, TreeChunk delta) {
    return version != null && Long.valueOf(version.version()).equals(delta.base());
  }

  /** Reports a version that could not be begun once, rather than at each of its chunks. */
  private Optional<TreeVersion> skipAtLastChunk(TreeChunk chunk) {
    if (chunk.chunk() == chunk.chunks() - 1) {
      boolean baseMissing =
          chunk.kind() == TreeChunk.Kind.DELTA && !isBase(newest.get(chunk.graph()), chunk);
      skip(
          chunk.graph(),
          chunk.version(),
          baseMissing
              ? "its base, version " + chunk.base() + ", is missing"
              : "some of its chunks are missing");
    }
    return Optional.empty();
  }

  private void skip(String graph, long version, String why) {
    skipped.accept("Skipped version " + version + " of graph '" + graph + "': " + why + ".");
  }
}
