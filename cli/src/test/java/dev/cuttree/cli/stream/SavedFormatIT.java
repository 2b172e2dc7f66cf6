package dev.cuttree.cli.stream;

import static dev.cuttree.cli.harness.SavedFormat.GRAPH;
import static dev.cuttree.cli.harness.SavedFormat.awaitWatch;
import static dev.cuttree.cli.harness.SavedFormat.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.SavedFormat;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a release stored still opens. See {@link SavedFormat}. */
class SavedFormatIT {
  private static final SavedFormat FORMAT_1 =
      new SavedFormat(
          Path.of("src/test/resources/format-1").toAbsolutePath(),
          JobOptions.parse(
              "--every 10s --retain 60s --weights sum --idle off --full-tree-every 3 --split-size 3"
                  .split(" ")));

  @Test
  void theSampleRecordsAreRead() throws Exception {
    List<Snapshot> snapshots = parse(FORMAT_1.sample("distributions"), Snapshot::parse);
    List<TreeVersion> trees = assemble(FORMAT_1.sample("trees"));
    assertThat(trees).hasSameSizeAs(snapshots).hasSizeGreaterThan(5);
    for (int i = 0; i < trees.size(); i++) {
      assertThat(trees.get(i).tree().distribution().mean())
          .isEqualTo(snapshots.get(i).meanConnectivity());
    }
    assertThat(parse(FORMAT_1.sample("alerts"), Alert::parse))
        .extracting(Alert::rule)
        .contains(Alert.Rule.WATCH, Alert.Rule.SPLIT, Alert.Rule.SHIFT);
    assertThat(parse(FORMAT_1.sample("rejects"), Reject::parse))
        .extracting(Reject::edge)
        .contains(1);
  }

  @Test
  void theJobCarriesOnFromTheSavepoint() throws Exception {
    Output output = resume(FORMAT_1, FORMAT_1.options());
    List<Snapshot> all = parse(FORMAT_1.sample("distributions"), Snapshot::parse);
    assertThat(parse(output.of("distributions", GRAPH), Snapshot::parse))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("cores")
        .isEqualTo(all.subList(3, all.size()));

    // Another engine may choose other trees and cuts, but a reader must get through all versions.
    List<String> chunks = new ArrayList<>(FORMAT_1.sample("trees").subList(0, 3));
    chunks.addAll(output.of("trees", GRAPH));
    assertThat(assemble(chunks)).hasSameSizeAs(all);
    List<String> alerts = parse(FORMAT_1.sample("alerts"), SavedFormatIT::gist);
    assertThat(parse(output.of("alerts", GRAPH), SavedFormatIT::gist))
        .isEqualTo(alerts.subList(alerts.indexOf("3 WATCH half RAISED 0") + 1, alerts.size()));
  }

  @Test
  void aSavepointOfFormat2KeepsItsTiesPeaksEnclavesAndRaisedErosion() throws Exception {
    SavedFormat format = SavedFormat.in(Path.of("src/test/resources/format-2"));
    Output output = resume(format, format.options());
    List<Snapshot> all = parse(format.sample("distributions"), Snapshot::parse);
    assertThat(parse(output.of("distributions", GRAPH), Snapshot::parse))
        .isEqualTo(all.subList(4, all.size()));
    List<String> chunks = new ArrayList<>(format.sample("trees").subList(0, 4));
    chunks.addAll(output.of("trees", GRAPH));
    assertThat(assemble(chunks)).hasSameSizeAs(all);
    List<String> alerts = parse(format.sample("alerts"), SavedFormatIT::gist);
    assertThat(parse(output.of("alerts", GRAPH), SavedFormatIT::gist))
        .isEqualTo(alerts.subList(alerts.indexOf("4 WATCH half RAISED 0") + 1, alerts.size()))
        .anyMatch(alert -> alert.contains("EROSION null CLEARED"))
        .anyMatch(alert -> alert.contains("ENCLAVE"));
    assertThat(output.rejects()).isZero();
  }

  @Test
  void format1OpensUnderTheNewRulesAndMendingWithItsBaselineAtItsNewestVersion() throws Exception {
    String options =
        FORMAT_1.options().stateOptions()
            + " --idle off --rules all --erosion 0.9 --erosion-size 2 --updates incremental";
    Output output = resume(FORMAT_1, JobOptions.parse(options.split(" ")));
    List<Snapshot> all = parse(FORMAT_1.sample("distributions"), Snapshot::parse);
    assertThat(parse(output.of("distributions", GRAPH), Snapshot::parse))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
            "cores", "enclaves", "enclaveSize", "enclaveRatio")
        .isEqualTo(all.subList(3, all.size()));
    Alert erosion =
        parse(output.of("alerts", GRAPH), Alert::parse).stream()
            .filter(it -> it.rule() == Alert.Rule.EROSION)
            .findFirst()
            .orElseThrow();
    int peak =
        assemble(FORMAT_1.sample("trees")).subList(2, (int) erosion.version()).stream()
            .flatMap(tree -> tree.communities(erosion.k()).stream())
            .mapToInt(List::size)
            .max()
            .orElseThrow();
    assertThat(erosion.before()).isEqualTo(peak);
  }

  /** Gives a new broker the whole stream, and the job the savepoint from its middle. */
  private static Output resume(SavedFormat format, JobOptions options) throws Exception {
    Map<String, String> flink =
        Map.of(
            "execution.state-recovery.path",
            "file:" + format.folder().resolve("savepoint"),
            "restart-strategy.type",
            "disable");
    try (Pipeline pipeline = new SavedFormat(format.folder(), options).start(flink)) {
      format.send(pipeline, "edges-before");
      format.send(pipeline, "edges-after");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      return awaitWatch(pipeline, "end");
    }
  }

  private static List<TreeVersion> assemble(List<String> chunks) {
    TreeAssembler assembler = new TreeAssembler(System.err::println);
    return parse(chunks, assembler::accept).stream().flatMap(tree -> tree.stream()).toList();
  }

  private static String gist(byte[] json) {
    Alert alert = Alert.parse(json);
    return "%d %s %s %s %s"
        .formatted(alert.version(), alert.rule(), alert.id(), alert.state(), alert.value());
  }
}
