package dev.cuttree.cli.stream;

import dev.cuttree.formats.InputException;
import dev.cuttree.kafka.Topics;
import dev.cuttree.view.View;
import dev.cuttree.view.ViewSettings;
import java.io.IOException;
import java.net.BindException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves the page and the HTTP queries until it is interrupted. */
@Command(
    name = "view",
    description = "Serve the web page and HTTP queries over a job's output topics.",
    footer = {"%nExample:", "  cuttree view --bootstrap-server localhost:9092 --port 8080"})
final class ViewCommand extends ClientCommand {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "0 for any free one. Default: ${DEFAULT-VALUE}.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. There is no login. Default: ${DEFAULT-VALUE}.")
  private String host = ViewSettings.LOOPBACK;

  @Option(
      names = "--allowed-host",
      paramLabel = "NAME",
      description = "Answer only to this host name and those of loopback. Repeatable.")
  private List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--versions",
      paramLabel = "N",
      description = "Versions retained of each graph. Default: ${DEFAULT-VALUE}.")
  private int versions = ViewSettings.DEFAULT_VERSIONS;

  @Option(
      names = "--graphs",
      paramLabel = "N",
      description = "Graphs whose trees stay in memory. Default: ${DEFAULT-VALUE}.")
  private int graphs = ViewSettings.DEFAULT_GRAPHS;

  @Override
  void run(Properties kafka, Topics topics) {
    try (View view = start(kafka, topics)) {
      spec.commandLine().getOut().println("ready: " + view.address());
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private View start(Properties kafka, Topics topics) {
    if (!kafka.getProperty("bootstrap.servers").matches("[^,]+:\\d+(,[^,]+:\\d+)*")) {
      throw new InputException("--bootstrap-server takes HOST:PORT, such as localhost:9092");
    }
    try {
      return View.start(
          kafka,
          topics,
          new ViewSettings(host, port, versions, graphs, allowedHosts),
          spec.commandLine().getErr()::println);
    } catch (BindException e) {
      throw new InputException(e.getMessage() + "; choose another --port or --host", e);
    } catch (UnknownHostException e) {
      throw new InputException("--host: no address is known for " + InputException.quote(host), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
