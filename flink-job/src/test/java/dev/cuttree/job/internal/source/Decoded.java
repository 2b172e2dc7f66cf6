package dev.cuttree.job.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.job.Rig;
import dev.cuttree.job.Schemas;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.registry.FramedValues;
import dev.cuttree.kafka.Reject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;

/** Runs a source decoder, and spells its items as "GRAPH u+v*weight@time" or "reject: REASON". */
final class Decoded {
  final List<String> warnings = new ArrayList<>();
  private final SourceDecoder decoder;

  Decoded(String options) {
    this(options, null);
  }

  Decoded(String options, FramedValues.Schemas schemas) {
    decoder =
        new SourceDecoder(
            Rig.settings("--source-topic t --weights sum " + options), schemas, warnings::add);
  }

  /** Single quotes stand for double ones. */
  List<String> of(String value) throws InterruptedException {
    return of(null, value.replace('\'', '"').getBytes(UTF_8));
  }

  List<String> of(byte[] key, byte[] value) throws InterruptedException {
    return items(key, value).stream().map(Decoded::spell).toList();
  }

  List<SourceItem> items(byte[] key, byte[] value) throws InterruptedException {
    return decoder.decode(
        new ConsumerRecord<>(
            "t",
            0,
            0,
            Rig.TIMESTAMP,
            TimestampType.CREATE_TIME,
            0,
            0,
            key,
            value,
            new RecordHeaders(),
            Optional.empty()));
  }

  private static String spell(SourceItem item) {
    if (item instanceof SourceItem.Event event) {
      EdgeEvent it = event.edge();
      String time = it.time() == Rig.TIMESTAMP ? "" : "@" + it.time();
      return event.graph()
          + " "
          + it.u()
          + (it.removal() ? "-" : "+")
          + it.v()
          + (it.weight() == 1 ? "" : "*" + it.weight())
          + time;
    }
    Envelope reject = ((SourceItem.Flaw) item).reject();
    Schemas.check(reject);
    return "reject: " + Reject.parse(reject.body()).reason();
  }
}
