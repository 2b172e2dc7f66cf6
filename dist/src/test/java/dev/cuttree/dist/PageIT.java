package dev.cuttree.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** Edges go into {@code cuttree local}, and a real browser must show what became of them. */
class PageIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
  private static final Pattern READY =
      Pattern.compile("ready: Kafka at (\\S+), web view at (http://[\\d.:]+)");

  private ChromeDriver browser;
  private Process local;

  @AfterEach
  void stop() throws InterruptedException {
    if (browser != null) {
      browser.quit();
    }
    if (local != null) {
      local.destroy();
      if (!local.waitFor(1, TimeUnit.MINUTES)) {
        local.destroyForcibly();
      }
    }
  }

  @Test
  void thePageFollowsTheGraph(@TempDir Path folder) throws Exception {
    browser = Browser.open();
    Matcher ready = startLocal(Installation.unpackInto(folder));
    browser.get(ready.group(2));
    expectText("#welcome", "cuttree send");

    send(ready.group(1));
    expectText("#moment", "Version 2");
    expectText("#edges", "42");
    expectText("#alerts", "watch");
    assertThat(browser.findElements(By.cssSelector("#timeline canvas"))).hasSize(4);
    eventually(() -> assertThat(accentPixels("#distribution canvas")).isPositive());
    assertThat(accentPixels("#timeline canvas")).isPositive();

    find("#alerts summary").sendKeys(Keys.ENTER);
    eventually(() -> assertThat(texts("#alerts td")).containsExactlyInAnyOrder(MARKUP, "cy", "1"));

    find("#u").sendKeys(MARKUP);
    find("#v").sendKeys("cy", Keys.ENTER);
    expectValue("1");
    expectText("#pair-note", MARKUP);

    int folded = texts("#dendrogram .leaf").size();
    find("#dendrogram .fold text").click();
    eventually(() -> assertThat(texts("#dendrogram .leaf")).hasSizeGreaterThan(folded));

    find("#older").click();
    expectValue("2");
    eventually(() -> assertThat(browser.getCurrentUrl()).contains("graph=friends", "version=1"));
    browser.navigate().refresh();
    expectText("#moment", "Version 1");
    expectValue("2");
    eventually(() -> assertThat(texts("#dendrogram .leaf")).contains(MARKUP));

    checkFindings(ready.group(1), ready.group(2));
    assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
    assertThat(browser.manage().logs().get("browser").getAll())
        .extracting(LogEntry::getMessage)
        .allMatch(message -> message.contains("status of 404"));
  }

  /**
   * A town of 120 with a ring of six, which has markup among its names. Then most of the town
   * leaves.
   */
  private void checkFindings(String broker, String page) throws IOException {
    Properties kafka = ClientSettings.load(broker, null);
    try (EdgeProducer edges = new EdgeProducer(kafka, Topics.DEFAULT, "town")) {
      List<String> ring = List.of(MARKUP, "r1", "r2", "r3", "r4", "r5");
      ring.forEach(u -> ring.forEach(v -> edges.add(u, v, 1, START)));
      edges.add(MARKUP, "t0", 1, START);
      edges.add("r1", "t1", 1, START);
      for (int u = 3; u < 120; u++) {
        for (int hub = 0; hub < 3; hub++) {
          edges.add("t" + u, "t" + hub, 1, START);
        }
      }
      for (int u = 20; u < 120; u++) {
        for (int hub = 0; hub < 3; hub++) {
          edges.remove("t" + u, "t" + hub, START.plusSeconds(60));
        }
      }
      edges.heartbeat(START.plusSeconds(120));
      edges.heartbeat(Instant.parse("9000-01-01T00:00:00Z"));
    }
    browser.get(page + "/?graph=town");
    expectText("#rejects summary", "1 reject. The newest: the time 9000");
    expectText("#cores-note", "1 erosion");
    expectText("#cores-legend", "k = 1: 26");
    assertThat(accentPixels("#cores canvas")).isPositive();
    expectText("#enclaves-note", "1 enclave");
    find("#enclaves button").click();
    expectText(
        "#enclave-title", "An enclave of 6, tied together at connectivity 5 and attached at 2");
    assertThat(texts("#enclave-members li")).hasSize(6).contains(MARKUP);
    expectText("#enclave-edges-note", "Held by 2 edges in version 1");
    assertThat(texts("#enclave-edges line")).hasSize(2);
    assertThat(texts("#enclave-edges title")).containsExactly(MARKUP, "r1", "t0", "t1");
  }

  private Matcher startLocal(Installation installed) throws IOException {
    Path log = installed.folder().resolve("log");
    local =
        installed
            .shell(
                "exec ./cuttree local --kafka-port 0 --dashboard-port 0 --view-port 0 --idle off --rules all")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> !local.isAlive() || READY.matcher(Files.readString(log)).find());
    Matcher ready = READY.matcher(Files.readString(log));
    assertThat(ready.find()).as(Files.readString(log)).isTrue();
    return ready;
  }

  //  MARKUP --- cy --- 40 fans       In the second window, the edge from bo to cy goes.
  //        \   /
  //         bo
  private static void send(String broker) throws IOException {
    try (EdgeProducer edges =
        new EdgeProducer(ClientSettings.load(broker, null), Topics.DEFAULT, "friends")) {
      edges.watch("pair", List.of(MARKUP, "cy"), 2);
      edges.add(MARKUP, "cy", 1, START);
      edges.add(MARKUP, "bo", 1, START);
      edges.add("bo", "cy", 1, START);
      for (int fan = 0; fan < 40; fan++) {
        edges.add("cy", "fan " + fan, 1, START);
      }
      edges.remove("bo", "cy", START.plusSeconds(60));
      edges.heartbeat(START.plusSeconds(120));
    }
  }

  /** How many pixels of a chart are in the blue of its data, which no axis or grid line has. */
  private long accentPixels(String canvas) {
    return (Long)
        browser.executeScript(
            """
            const canvas = arguments[0];
            const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 120).length;
            """,
            find(canvas));
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(it -> it.getDomProperty("textContent"))
        .toList();
  }

  private void expectText(String selector, String text) {
    eventually(() -> assertThat(find(selector).getText()).contains(text));
  }

  private void expectValue(String value) {
    eventually(() -> assertThat(find("#pair-value").getText()).isEqualTo(value));
  }

  private static void eventually(ThrowingRunnable check) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(check);
  }
}
