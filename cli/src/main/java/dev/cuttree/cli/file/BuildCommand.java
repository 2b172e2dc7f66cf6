package dev.cuttree.cli.file;

import static dev.cuttree.cli.file.BuildOptions.atLeast;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.cuttree.engine.Build;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Stage;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.InputException;
import dev.cuttree.formats.NamedTree;
import dev.cuttree.formats.TreeFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Builds one cut tree and saves it. */
@Command(
    name = "build",
    description = "Build a graph's cut tree, as lines of vertex, parent and weight.",
    footer = {"%nExample:", "  cuttree build friends.csv --weights sum --output friends.tree"})
final class BuildCommand implements Callable<Integer> {
  private record Timed(Build build, long edges, double millis) {}

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A graph file, or - for standard input.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TREE",
      description = "Where to save the tree. Default: standard output.")
  private @Nullable Path output;

  @Option(names = "--report", paramLabel = "JSON", description = "Save the times of the stages.")
  private @Nullable Path report;

  @Option(names = "--repeat", paramLabel = "N", description = "Build N times, for --report.")
  private int repeat = 1;

  @Option(names = "--alpha", paramLabel = "N", description = "Roots of the greedy tree packing.")
  private @Nullable Integer alpha;

  @Option(names = "--beta", paramLabel = "N", description = "Breadth of the packed trees.")
  private @Nullable Integer beta;

  @Option(names = "--gamma", paramLabel = "N", description = "Detours in goal-oriented search.")
  private @Nullable Integer gamma;

  @Option(names = "--k", paramLabel = "N", description = "High-degree pairs separated first.")
  private @Nullable Integer highDegreePairs;

  @Mixin private BuildOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    OutputFile treeFile = new OutputFile(output, file);
    OutputFile reportFile = new OutputFile(report, file, output);
    CutTreeBuilder builder = builder();
    double[] millis = new double[atLeast(1, repeat, "--repeat")];
    GraphFile graph = options.read(file, spec.commandLine().getErr());
    for (int i = 0; i < repeat - 1; i++) {
      millis[i] = build(builder, graph, i).millis;
    }
    Timed last = build(builder, graph, repeat - 1);
    millis[repeat - 1] = last.millis;
    NamedTree tree = new NamedTree(last.build.tree(), graph.names()::name, graph.scale());
    if (report != null) {
      reportFile.write(out, writer -> writeReport(last, millis, writer));
    }
    treeFile.write(out, writer -> TreeFile.write(tree, writer));
    return 0;
  }

  private CutTreeBuilder builder() {
    CutTreeBuilder builder = options.builder();
    if (alpha != null) {
      builder = builder.packingRoots(atLeast(0, alpha, "--alpha"));
    }
    if (beta != null) {
      builder = builder.packingBreadth(atLeast(1, beta, "--beta"));
    }
    if (gamma != null) {
      try {
        builder = builder.detours(gamma);
      } catch (IllegalArgumentException e) {
        throw new InputException("--gamma: " + e.getMessage(), e);
      }
    }
    if (highDegreePairs != null) {
      builder = builder.highDegreePairs(atLeast(0, highDegreePairs, "--k"));
    }
    return builder;
  }

  private Timed build(CutTreeBuilder builder, GraphFile file, int round)
      throws InterruptedException {
    PrintWriter messages = spec.commandLine().getErr();
    long start = System.nanoTime();
    Handover graph =
        new Handover(round == repeat - 1 ? options.consume(file) : options.merge(file));
    long merging = System.nanoTime() - start;
    if (round == 0) {
      messages.println(file.summary(graph.peek()));
    }
    long edges = graph.peek().edgeCount();
    start = System.nanoTime();
    Build build = BuildOptions.build(builder, graph, messages);
    long micros = (merging + System.nanoTime() - start) / 1000;
    return new Timed(build, edges, micros / 1000.0);
  }

  private static void writeReport(Timed last, double[] millis, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("vertices", last.build.tree().vertexCount());
      json.writeNumberField("edges", last.edges);
      json.writeFieldName("buildMillis");
      json.writeArray(millis, 0, millis.length);
      json.writeArrayFieldStart("stages");
      for (Stage stage : last.build.stages()) {
        json.writeStartObject();
        json.writeStringField("name", stage.name());
        json.writeNumberField("millis", stage.millis());
        json.writeNumberField("cuts", stage.cuts());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }
}
