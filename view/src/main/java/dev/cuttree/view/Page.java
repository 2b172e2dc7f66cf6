package dev.cuttree.view;

import io.javalin.Javalin;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The page's files, all served from the class path under fixed names. */
final class Page {
  private static final List<String> FILES =
      List.of(
          "style.css",
          "icon.svg",
          "app.js",
          "address.js",
          "alerts.js",
          "api.js",
          "charts.js",
          "dendrogram.js",
          "distribution.js",
          "dom.js",
          "pair.js",
          "status.js",
          "timeline.js");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private Page() {}

  static void addTo(Javalin app) throws IOException {
    serve(app, "/", "page/index.html");
    for (String file : FILES) {
      serve(app, "/" + file, "page/" + file);
    }
    Properties webJar = new Properties();
    try (InputStream in = open("/META-INF/maven/org.webjars.npm/uplot/pom.properties")) {
      webJar.load(in);
    }
    String uplot = "/META-INF/resources/webjars/uplot/" + webJar.getProperty("version") + "/dist/";
    serve(app, "/uplot.js", uplot + "uPlot.iife.min.js");
    serve(app, "/uplot.css", uplot + "uPlot.min.css");
  }

  private static void serve(Javalin app, String path, String resource) throws IOException {
    String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8";
    try (InputStream in = open(resource)) {
      byte[] content = in.readAllBytes();
      app.get(path, context -> context.contentType(type).result(content));
    }
  }

  private static InputStream open(String resource) {
    InputStream in = Page.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IllegalStateException(resource + " is missing from the class path");
    }
    return in;
  }
}
