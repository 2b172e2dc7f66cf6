package dev.cuttree.view;

import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeVersion;
import dev.cuttree.view.GraphHistory.Received;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.NotFoundResponse;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The answers about a version's enclaves, which are found in its tree. */
final class EnclaveAnswers {
  private static final int MAX_LISTED = 1000;
  private static final int SAMPLE = 3;
  private static final int SAMPLE_LENGTH = 40;

  record Enclaves(long version, List<Whole> enclaves) {}

  record Whole(int size, long attachment, long cohesion, List<String> members) {}

  /** For the page: the first enclaves, each with the starts of a few names. */
  record Overview(long version, int count, int leastSize, BigDecimal ratio, List<Whole> enclaves) {}

  /**
   * For the page: one enclave with its first members.
   *
   * @param cut from the newest alert about it up to this version, since a tree names no edges
   * @param cutVersion the version of that alert
   */
  record Detail(
      long version, int index, Whole enclave, Alert.@Nullable Cut cut, @Nullable Long cutVersion) {}

  private final TreeVersion tree;
  private final EnclaveFinder finder;
  private final List<Enclave> found;

  private EnclaveAnswers(Query query) {
    tree = query.tree();
    finder = finder(query, query.graph.snapshots.get(tree.version()));
    found = finder.find(query.graph.dendrogram(tree));
  }

  static Enclaves all(Query query) {
    EnclaveAnswers it = new EnclaveAnswers(query);
    return new Enclaves(
        it.tree.version(),
        it.found.stream().map(enclave -> it.named(enclave, enclave.size(), name -> name)).toList());
  }

  static Overview overview(Query query) {
    EnclaveAnswers it = new EnclaveAnswers(query);
    List<Whole> first =
        it.found.stream()
            .limit(MAX_LISTED)
            .map(enclave -> it.named(enclave, SAMPLE, name -> Words.cap(name, SAMPLE_LENGTH)))
            .toList();
    return new Overview(
        it.tree.version(), it.found.size(), it.finder.size(), it.finder.ratio(), first);
  }

  /** The enclave at an {@code index}, or the one with a {@code member} that is nearest in size. */
  static Detail detail(Query query) {
    EnclaveAnswers it = new EnclaveAnswers(query);
    int index =
        query.has("index")
            ? (int) query.number("index", 0, it.found.size() - 1L)
            : it.indexOf(query);
    Enclave enclave = it.found.get(index);
    Alert about = null;
    for (Received<Alert> alert : query.graph.currentAlerts()) {
      if (alert.value().version() <= it.tree.version() && it.isAbout(alert.value(), enclave)) {
        about = alert.value();
      }
    }
    return new Detail(
        it.tree.version(),
        index,
        it.named(enclave, MAX_LISTED, name -> name),
        about == null ? null : about.cut(),
        about == null ? null : about.version());
  }

  /** The request's thresholds, or else those of the job, or else the defaults. */
  private static EnclaveFinder finder(Query query, @Nullable Received<Snapshot> own) {
    Received<Snapshot> record = own != null ? own : query.graph.snapshots.newest();
    Optional<Snapshot> job = Optional.ofNullable(record).map(Received::value);
    return new EnclaveFinder(
        query.has("size")
            ? (int) query.number("size", 1, Integer.MAX_VALUE)
            : job.map(Snapshot::enclaveSize).orElse(EnclaveFinder.DEFAULT_SIZE),
        query.has("ratio")
            ? EnclaveFinder.parseRatio(query.text("ratio"))
                .orElseThrow(() -> new BadRequestResponse("'ratio' must be a number above 0"))
            : job.map(Snapshot::enclaveRatio).orElse(EnclaveFinder.DEFAULT_RATIO));
  }

  private int indexOf(Query query) {
    String member = query.text("member");
    long size = query.number("near", 0, Integer.MAX_VALUE);
    return IntStream.range(0, found.size())
        .filter(i -> has(found.get(i), member))
        .boxed()
        .min(Comparator.comparingLong(i -> Math.abs(found.get(i).size() - size)))
        .orElseThrow(
            () ->
                new NotFoundResponse(
                    Words.spoken(member) + " is in no enclave of version " + tree.version()));
  }

  /** Within its own version an alert is about exactly its members; later, about most of them. */
  private boolean isAbout(Alert alert, Enclave enclave) {
    List<String> members = alert.members();
    Integer size = alert.size();
    if (alert.rule() != Alert.Rule.ENCLAVE || members == null || size == null) {
      return false;
    }
    long shared = members.stream().filter(member -> has(enclave, member)).count();
    return alert.version() == tree.version()
        ? size == enclave.size() && shared == members.size()
        : 2 * shared > members.size() && 2L * size > enclave.size();
  }

  private boolean has(Enclave enclave, String name) {
    return Arrays.binarySearch(enclave.members(), tree.indexOf(name)) >= 0;
  }

  private Whole named(Enclave enclave, int most, UnaryOperator<String> shown) {
    List<String> members =
        Arrays.stream(enclave.members())
            .limit(most)
            .mapToObj(tree.names()::get)
            .map(shown)
            .toList();
    return new Whole(enclave.size(), enclave.attachment(), enclave.cohesion(), members);
  }
}
