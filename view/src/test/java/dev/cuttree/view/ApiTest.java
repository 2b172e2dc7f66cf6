package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeChunk.Row;
import dev.cuttree.view.internal.trees.ChunkHead;
import dev.cuttree.view.internal.trees.TreeIndex;
import java.io.IOException;
import java.net.BindException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static final ViewSettings SETTINGS = new ViewSettings(ViewSettings.LOOPBACK, 0, 3, 2);
  private static final String G = "/api/graphs/g/";

  private final List<String> problems = new ArrayList<>();
  private final Status status = new Status("broker:1", Topics.DEFAULT, problems::add);
  private final RetainedGraphs store =
      new RetainedGraphs(SETTINGS, Long.MAX_VALUE, status, this::read);
  private final List<byte[]> treesTopic = new ArrayList<>();
  private int recordsRead;
  private Server server;
  private Client client;

  @BeforeEach
  void start() throws IOException {
    server = new Server(SETTINGS, new Api(store, status));
    client = new Client(server.address());
    publish("g", 1, 4);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void addTree(RetainedGraphs to, byte[] chunk) {
    treesTopic.add(chunk);
    to.addTreeChunk(chunk, 0, treesTopic.size() - 1);
  }

  private void read(String graph, TreeIndex.Stretch stretch, Consumer<byte[]> out) {
    treesTopic.subList((int) stretch.from(), (int) stretch.through() + 1).stream()
        .filter(chunk -> ChunkHead.of(chunk).graph().equals(graph))
        .forEach(out.andThen(chunk -> recordsRead++));
  }

  private void publish(String graph, int first, int last) {
    for (int version = first; version <= last; version++) {
      store.addSnapshot(Records.snapshot(graph, version));
      addTree(store, Records.tree(graph, version));
    }
  }

  @Test
  void answersAboutTheNewestVersionOrTheNamedOne() throws Exception {
    store.addAlert(Records.alert("g", 3, "first"));
    store.addAlert(Records.alert("g", 4, "second"));
    assertThat(client.get("/api/graphs").toString())
        .startsWith("[{\"graph\":\"g\",\"version\":4,\"vertices\":3,\"edges\":1,");
    assertThat(client.get(G + "distributions").findValuesAsText("version"))
        .containsExactly("2", "3", "4");
    assertThat(client.get(G + "alerts").findValuesAsText("message"))
        .containsExactly("first", "second");
    assertThat(client.get(G + "headlines").findValuesAsText("message"))
        .containsExactly("second", "first");
    assertThat(client.get(G + "timeline").findValuesAsText("alerts"))
        .containsExactly("0", "1", "1");
    assertThat(client.get(G + "connectivity?u=ann&v=bo"))
        .hasToString("{\"version\":4,\"value\":4}");
    assertThat(client.get(G + "connectivity?u=ann&v=c%2By&version=2"))
        .hasToString("{\"version\":2,\"value\":0}");
    assertThat(client.get(G + "history?u=ann&v=bo").findValuesAsText("value"))
        .containsExactly("2", "3", "4");
    assertThat(client.get(G + "communities?k=3&version=3"))
        .hasToString("{\"version\":3,\"communities\":[[\"ann\",\"bo\"]]}");
    assertThat(client.get(G + "dendrogram").findValuesAsText("vertex"))
        .containsExactly("ann", "bo", "c+y");
    assertThat(client.get(G + "vertices?prefix=A")).hasToString("[\"ann\"]");
  }

  @Test
  void anAlertOfALaterReleasePassesThrough() throws Exception {
    String known = new String(Records.alert("g", 4, "new"), UTF_8);
    store.addAlert(known.replace("\"watch\"", "\"bridge\",\"span\":[1,2]").getBytes(UTF_8));
    assertThat(client.get(G + "alerts").at("/0/span")).hasToString("[1,2]");
    assertThat(client.get(G + "headlines").findValuesAsText("rule")).containsExactly("bridge");
    assertThat(problems).isEmpty();
  }

  @Test
  void enclavesAreFoundAtTheJobsThresholdsUnlessTheRequestHasItsOwn() throws Exception {
    //  a ═9═ b ═9═ c ──2── x ═5═ y
    List<Row> rows =
        List.of(
            new Row("a", null, 0),
            new Row("b", "a", 9),
            new Row("c", "b", 9),
            new Row("x", "c", 2),
            new Row("y", "x", 5));
    addTree(store, Records.tree("g", 5, rows));
    assertThat(client.get(G + "enclaves")).hasToString("{\"version\":5,\"enclaves\":[]}");
    String summary = new String(Records.snapshot("g", 5), UTF_8);
    store.addSnapshot(summary.replace("}", ",\"enclaveSize\":2}").getBytes(UTF_8));
    assertThat(client.get(G + "enclaves?version=5").get("enclaves"))
        .hasToString("[{\"size\":2,\"attachment\":2,\"cohesion\":5,\"members\":[\"x\",\"y\"]}]");
    assertThat(client.get(G + "enclaves?ratio=2.6").get("enclaves")).isEmpty();
    assertThat(client.error(G + "enclaves?ratio=0", 400)).contains("'ratio'");
    assertThat(client.error(G + "enclaves?version=9", 404)).contains("no version 9");
    assertThat(client.error(G + "enclave?member=a&near=2", 404)).contains("in no enclave");
  }

  @Test
  void refusalsSayWhy() throws Exception {
    assertThat(client.error("/api/graphs/nope/alerts", 404)).contains("'nope'");
    assertThat(client.error(G + "connectivity?u=ann&v=zed", 404)).contains("'zed'");
    assertThat(client.error(G + "connectivity?u=ann&v=bo&version=1", 404)).contains("evicted");
    assertThat(client.error(G + "connectivity?u=ann&v=bo&version=9", 404)).contains("no version 9");
    assertThat(client.error(G + "connectivity?u=ann", 400)).contains("'v'");
    assertThat(client.error(G + "connectivity?u=ann&v=ann", 400)).contains("different");
    assertThat(client.error(G + "communities?k=many", 400)).contains("'k'");
    assertThat(client.error(G + "dendrogram?node=99", 400)).contains("'node'");
    assertThat(client.error("/api/nothing", 404)).isNotEmpty();
  }

  @Test
  void anyGraphIdFitsThePath() throws Exception {
    publish("a/b c+é%", 1, 1);
    assertThat(client.get("/api/graphs/a%2Fb%20c+%C3%A9%25/distributions")).hasSize(1);
  }

  @Test
  void aGraphWhoseTreesWereDroppedIsStillListedAndAnswersFromTheTopic() throws Exception {
    publish("h", 1, 1);
    publish("i", 1, 1);
    assertThat(store.graph("g").trees.oldestFirst()).isEmpty();
    assertThat(client.get("/api/graphs").findValuesAsText("graph")).containsExactly("g", "h", "i");
    for (int version = 5; version <= 7; version++) {
      addTree(store, Records.delta("g", version));
      assertThat(client.get(G + "connectivity?u=ann&v=bo").get("value").asInt()).isEqualTo(version);
    }
    assertThat(recordsRead).as("each once").isEqualTo(4);
    assertThat(client.get(G + "connectivity?u=ann&v=bo&version=6").get("value").asInt())
        .isEqualTo(6);
    assertThat(problems).isEmpty();
  }

  @Test
  void whileItIsBehindNoVersionPassesForTheNewest() throws Exception {
    status.startOver();
    assertThat(client.error(G + "connectivity?u=ann&v=bo", 503)).contains("behind");
    assertThat(client.get(G + "connectivity?u=ann&v=bo&version=3").get("value").asInt())
        .isEqualTo(3);
    assertThat(client.get("/api/graphs").findValuesAsText("behind")).containsExactly("true");
    assertThat(client.send("GET", G + "alerts").headers().allValues("Cuttree-Behind"))
        .containsExactly("true");
    status.setBehind(false);
    assertThat(client.get(G + "connectivity?u=ann&v=bo").get("version").asInt()).isEqualTo(4);
  }

  @Test
  void oldTreesGoWhenMemoryIsShort() {
    RetainedGraphs small = new RetainedGraphs(SETTINGS, 1350, status, this::read);
    for (int version = 1; version <= 3; version++) {
      addTree(small, Records.tree("g", version));
    }
    assertThat(small.graph("g").trees.oldestFirst())
        .extracting(tree -> tree.version())
        .containsExactly(2L, 3L);
  }

  @Test
  void aJobThatStartsOverReplacesItsPast() throws Exception {
    store.addAlert(Records.alert("g", 4, "of the first run"));
    // The second run is later, and its alert may arrive ahead of its version.
    store.addAlert(Records.anHourLater(Records.alert("g", 1, "of the second run")));
    store.addSnapshot(Records.anHourLater(Records.snapshot("g", 1)));
    addTree(store, Records.anHourLater(Records.tree("g", 1)));
    assertThat(client.get(G + "distributions")).hasSize(1);
    assertThat(client.get(G + "connectivity?u=ann&v=bo").get("version").asInt()).isEqualTo(1);
    assertThat(client.get(G + "alerts").findValuesAsText("message"))
        .containsExactly("of the second run");
  }

  @Test
  void servesThePageAndItsChartLibraryButNoOtherResource() throws Exception {
    assertThat(client.send("GET", "/").body()).contains("<title>cuttree</title>");
    for (String script : List.of("/app.js", "/uplot/dist/uPlot.iife.min.js")) {
      assertThat(client.send("GET", script).headers().allValues("Content-Type"))
          .singleElement()
          .asString()
          .contains("javascript");
    }
    assertThat(client.error("/Page.class", 404)).isNotEmpty();
  }

  @Test
  void aDeltaWithoutItsBaseIsSkippedUntilTheNextFullTree() throws Exception {
    addTree(store, Records.delta("g", 6));
    addTree(store, Records.tree("g", 7));
    addTree(store, Records.delta("g", 8));
    assertThat(problems).singleElement().asString().contains("version 6");
    assertThat(client.get(G + "history?u=ann&v=bo").findValuesAsText("value"))
        .containsExactly("4", "7", "8");
  }

  @Test
  void repliesToThePageStaySmallOnALargeGraph() throws Exception {
    List<Row> rows = new ArrayList<>(List.of(new Row("0", null, 0)));
    for (int vertex = 1; vertex < 30_000; vertex++) {
      rows.add(new Row(String.valueOf(vertex), String.valueOf(vertex - 1), vertex));
    }
    addTree(store, Records.tree("g", 5, rows));
    store.addSnapshot(
        Records.snapshot(
            "g", 5, LongStream.range(1, 30_000).mapToObj(k -> new Snapshot.Level(k, k)).toList()));
    JsonNode top = client.get(G + "dendrogram");
    assertThat(top.get("size").asInt()).isEqualTo(30_000);
    assertThat(top.toString()).hasSizeLessThan(50_000);
    JsonNode fold = top.findValue("folded");
    JsonNode opened =
        client.get(G + "dendrogram?node=" + fold.get("node") + "&from=" + fold.get("from"));
    assertThat(top.findValuesAsText("vertex")).hasSize(99).endsWith("0");
    assertThat(opened.get("size").asInt()).isEqualTo(30_000 - 99);
    assertThat(opened.findValuesAsText("vertex")).hasSize(99).endsWith("99");
    assertThat(client.get(G + "distribution").get("distribution")).hasSizeBetween(2000, 5000);
  }

  @Test
  void isReadOnlyAndUnderAPolicy() throws Exception {
    assertThat(client.send("POST", "/api/graphs").statusCode()).isEqualTo(405);
    assertThat(
            client.send("GET", "/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self';");
  }

  @Test
  void onLoopbackAForeignHostIsRefused() throws IOException {
    assertThat(statusLineFor("localhost:1234")).contains("200");
    assertThat(statusLineFor("example.test")).contains("403");
    assertThat(statusLineFor("127.0.0.1.example.test")).contains("403");
  }

  private String statusLineFor(String host) throws IOException {
    try (Socket socket = new Socket(ViewSettings.LOOPBACK, server.address().getPort())) {
      String request =
          "GET /api/graphs HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    }
  }

  @Test
  void anAllowedHostIsLetInAndNoOther() throws IOException {
    server.close();
    server =
        new Server(
            new ViewSettings(ViewSettings.LOOPBACK, 0, 3, 2, List.of("graphs.test")),
            new Api(store, status));
    assertThat(statusLineFor("Graphs.test:80")).contains("200");
    assertThat(statusLineFor("example.test")).contains("403");
  }

  @Test
  void aPortInUseIsABindException() {
    ViewSettings taken = ViewSettings.onLoopback(server.address().getPort());
    assertThatThrownBy(() -> new Server(taken, new Api(store, status)))
        .isInstanceOf(BindException.class)
        .hasMessageContaining(":" + taken.port());
  }
}
