package dev.cuttree.job.internal.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.internal.input.InputJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Alerts on each enclave of which fewer than half were in enclaves of the previous version. */
record EnclaveRule(EnclaveFinder finder) {
  private static final int MOST_ALERTS = 20;
  private static final int SPOKEN_MEMBERS = 3;

  /** What the list of members may take up beside a cut. */
  private static final int MEMBER_BYTES = Limits.OUTPUT_BYTES / 6;

  void judge(VersionId id, List<Enclave> fresh, LiveTree tree, Consumer<Alert> out) {
    fresh.stream().limit(MOST_ALERTS).forEach(enclave -> out.accept(alert(id, tree, enclave)));
  }

  private Alert alert(VersionId id, LiveTree tree, Enclave enclave) {
    List<String> members = listed(tree, enclave);
    CutReport cut = CutReport.between(tree, enclave.members()[0], enclave.outsider());
    List<String> named = members.stream().limit(SPOKEN_MEMBERS).map(Words::spoken).toList();
    int unnamed = enclave.size() - named.size();
    String message =
        "A group of %s vertices (%s%s) is tied together at connectivity %s, but %s."
            .formatted(
                Words.number(enclave.size()),
                String.join(", ", named),
                unnamed > 0 ? " and " + Words.number(unnamed) + " more" : "",
                Words.number(enclave.cohesion()),
                hold(enclave.attachment(), cut.edgeCount()));
    return new Alert(
        id.graph(),
        id.version(),
        id.windowEnd(),
        "enclave",
        null,
        Alert.State.RAISED,
        BigDecimal.valueOf(enclave.attachment()),
        finder.ratio(),
        null,
        null,
        enclave.cohesion(),
        enclave.size(),
        members,
        null,
        null,
        message,
        cut.toCut(),
        Map.of());
  }

  private static String hold(long attachment, int edges) {
    if (edges == 0) {
      return "no edge joins it to the largest component";
    }
    String weight = attachment == edges ? "" : " of total weight " + Words.number(attachment);
    return "hangs on only " + Words.count(edges, "edge", "edges") + weight;
  }

  private static List<String> listed(LiveTree tree, Enclave enclave) {
    List<String> names = new ArrayList<>();
    int count = Math.min(enclave.size(), CutReport.MOST_LISTED);
    for (int room = MEMBER_BYTES; names.size() < count && room > 0; ) {
      String name = tree.name(enclave.members()[names.size()]);
      room -= InputJson.quote(name).getBytes(UTF_8).length;
      names.add(name);
    }
    return names;
  }
}
