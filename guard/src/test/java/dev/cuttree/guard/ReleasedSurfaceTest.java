package dev.cuttree.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.Main;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import dev.cuttree.view.View;
import dev.cuttree.view.ViewSettings;
import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program that was written against a release must keep working. The lists never shrink. */
class ReleasedSurfaceTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @Test
  void everyReleasedClassMemberCommandAndOptionIsStillThere() throws Exception {
    List<String> gone = new ArrayList<>(Files.readAllLines(RELEASED.resolve("surface.txt")));
    assertThat(gone).isNotEmpty();
    gone.removeAll(Surface.ofClassPath());
    assertThat(gone).as("released, and now gone or changed").isEmpty();
  }

  @Test
  void theCommandLineKnowsEveryCommand() {
    List<String> names = new ArrayList<>(Surface.commands().keySet());
    names.remove("cuttree-job.jar");
    names.add("completion");
    for (String name : names) {
      ByteArrayOutputStream help = new ByteArrayOutputStream();
      assertThat(Main.run(help, help, name, "--help")).as(name).isZero();
      assertThat(help.toString(UTF_8)).contains("Usage: cuttree " + name);
    }
  }

  @Test
  void everyReleasedRouteIsStillServed() throws Exception {
    try (ServerSocket silentBroker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        View view =
            View.start(
                ClientSettings.load("127.0.0.1:" + silentBroker.getLocalPort(), null),
                Topics.DEFAULT,
                ViewSettings.onLoopback(0),
                problem -> {})) {
      assertThat(Files.readAllLines(RELEASED.resolve("routes.txt")))
          .isNotEmpty()
          .allMatch(route -> isServed(view, route));
      assertThat(isServed(view, "/api/graphs/{graph}/nothing")).isFalse();
    }
  }

  /** The view has no graphs, so a route about one shows itself by saying so. */
  private static boolean isServed(View view, String route) {
    HttpRequest request =
        HttpRequest.newBuilder(view.address().resolve(route.replace("{graph}", "g"))).build();
    HttpResponse<String> reply =
        HttpClient.newHttpClient().sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    return reply.statusCode() == 200 || reply.body().contains("there is no graph 'g'");
  }
}
