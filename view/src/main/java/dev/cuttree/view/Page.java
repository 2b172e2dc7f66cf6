package dev.cuttree.view;

import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.StaticFileConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The page's files and the chart library, served from the class path. */
final class Page {
  private static final String UPLOT = "/META-INF/maven/org.webjars.npm/uplot/pom.properties";

  private Page() {}

  static void addTo(JavalinConfig config) {
    config.staticFiles.add(files -> serve(files, "/", "/dev/cuttree/view/page"));
    String uplot = "/META-INF/resources/webjars/uplot/" + uplotVersion();
    config.staticFiles.add(files -> serve(files, "/uplot", uplot));
  }

  private static void serve(StaticFileConfig files, String path, String resources) {
    files.hostedPath = path;
    files.directory = resources;
    files.headers = Map.of();
  }

  private static String uplotVersion() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(UPLOT), UPLOT)) {
      Properties webJar = new Properties();
      webJar.load(in);
      return webJar.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
