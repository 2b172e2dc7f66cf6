package dev.cuttree.job.internal.publish;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.job.internal.build.Levels;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.RuleSettings;
import dev.cuttree.kafka.internal.input.InputJson;
import java.time.Instant;

/**
 * Writes a version's record of the distributions topic, as {@link dev.cuttree.kafka.Snapshot}
 * would. It does so by hand, since an object for each level would cost more than mending a tree.
 */
public final class SnapshotRecord {
  private static final byte[] K = "{\"k\":".getBytes(US_ASCII);
  private static final byte[] BEFORE = ",\"before\":".getBytes(US_ASCII);
  private static final byte[] AFTER = ",\"after\":".getBytes(US_ASCII);

  private final ByteWriter out;

  /** What the two lists may take up; the rest is for the other fields and the graph's id. */
  private int room = Limits.OUTPUT_BYTES - 8 * Limits.NAME_BYTES;

  private SnapshotRecord(int levels) {
    out = new ByteWriter((int) Math.min(1024 + 24L * levels, Limits.OUTPUT_BYTES));
  }

  /** The record of a version that covers {@code windows} windows from {@code start}. */
  public static Envelope of(
      VersionId id,
      Instant start,
      long windows,
      long late,
      Version previous,
      Version next,
      RuleSettings rules) {
    SnapshotRecord record = new SnapshotRecord(next.distribution().size());
    record.text("{\"graph\":").put(InputJson.quote(id.graph()).getBytes(UTF_8));
    record.text(",\"version\":").decimal(id.version());
    record.text(",\"windowStart\":\"" + start + "\",\"windowEnd\":\"" + id.windowEnd());
    record.text("\",\"windows\":").decimal(windows);
    record.text(",\"vertices\":").decimal(next.vertexCount());
    record.text(",\"edges\":").decimal(next.edgeCount());
    record.text(",\"components\":").decimal(next.components());
    record.text(",\"late\":").decimal(late);
    record.text(",\"meanConnectivity\":" + next.distribution().mean());
    record.distribution(next.distribution());
    record.changes(new Levels(previous, next));
    if (record.room < 0) {
      record.text(",\"truncated\":true");
    }
    record.cores(next.cores());
    EnclaveFinder finder = rules.enclavesIfOn();
    if (finder != null) {
      record.text(",\"enclaves\":").decimal(next.enclaves());
      record.text(",\"enclaveSize\":").decimal(finder.size());
      record.text(",\"enclaveRatio\":" + finder.ratio().toPlainString());
    }
    return new Envelope(id.graph(), Envelope.Kind.DISTRIBUTION, record.out.put('}').toArray());
  }

  private void distribution(Distribution levels) {
    text(",\"distribution\":[");
    for (int i = 0; i < levels.size() && room >= 0; i++) {
      int start = out.size();
      out.put('[').decimal(levels.connectivity(i)).put(',').decimal(levels.pairs(i)).put(']');
      keepIfItFits(start);
    }
    endList();
  }

  private void changes(Levels level) {
    text(",\"changes\":[");
    while (room >= 0 && level.next()) {
      if (level.before() != level.after()) {
        int start = out.size();
        out.put(K).decimal(level.k()).put(BEFORE).decimal(level.before());
        out.put(AFTER).decimal(level.after()).put('}');
        keepIfItFits(start);
      }
    }
    endList();
  }

  private void cores(int[] sizes) {
    text(",\"cores\":[");
    for (int exponent = 0; exponent < sizes.length; exponent++) {
      out.put('[').decimal(1L << exponent).put(',').decimal(sizes[exponent]).put(']').put(',');
    }
    endList();
  }

  /** Ends the item that was written from {@code start} on, or takes it back. */
  private void keepIfItFits(int start) {
    room -= out.put(',').size() - start;
    if (room < 0) {
      out.shorten(start);
    }
  }

  private void endList() {
    if (out.array()[out.size() - 1] == ',') {
      out.shorten(out.size() - 1);
    }
    out.put(']');
  }

  private ByteWriter text(String ascii) {
    return out.put(ascii.getBytes(US_ASCII));
  }
}
