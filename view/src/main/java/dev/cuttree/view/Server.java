package dev.cuttree.view;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The HTTP server, with what holds for every reply: read-only, JSON errors, safe headers. */
final class Server implements AutoCloseable {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Any port will do, since a tunnel may forward another. */
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d+)?");

  /** Room for a graph id and two names of the greatest length, each byte escaped. */
  private static final int MAX_REQUEST_HEAD = 32 * 1024;

  private final Javalin app;
  private final String host;
  private final boolean checksHost;
  private final List<String> allowedHosts;

  Server(ViewSettings settings, Api api) throws IOException {
    InetAddress address = InetAddress.getByName(settings.host());
    allowedHosts = settings.allowedHosts();
    checksHost = address.isLoopbackAddress() || !allowedHosts.isEmpty();
    String name = address.isAnyLocalAddress() ? "localhost" : settings.host();
    host = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
    app =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.startupWatcherEnabled = false;
              Page.addTo(config);
              config.jetty.modifyHttpConfiguration(
                  http -> http.setRequestHeaderSize(MAX_REQUEST_HEAD));
            });
    app.before(this::guard);
    app.exception(
        HttpResponseException.class, (e, context) -> fail(context, e.getStatus(), e.getMessage()));
    app.exception(Exception.class, (e, context) -> fail(context, 500, e.toString()));
    api.addTo(app);
    try {
      app.start(address.getHostAddress(), settings.port());
    } catch (JavalinException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      IOException failure =
          new BindException(
              "cannot listen on " + host + ":" + settings.port() + ": " + cause.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }

  URI address() {
    return URI.create("http://" + host + ":" + app.port() + "/");
  }

  private void guard(Context context) {
    context.header("Content-Security-Policy", POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "no-referrer");
    context.header("Cache-Control", "no-store");
    // Another site can point its own name at 127.0.0.1, and its scripts would then be let in.
    String named = context.header("Host");
    if (checksHost && !isOwnName(named == null ? "" : named)) {
      throw new ForbiddenResponse(
          "this view does not answer to that host name; see its --allowed-host option");
    }
    if (context.method() != HandlerType.GET && context.method() != HandlerType.HEAD) {
      context.header("Allow", "GET, HEAD");
      throw new HttpResponseException(
          HttpStatus.METHOD_NOT_ALLOWED.getCode(), "the view is read-only");
    }
  }

  private boolean isOwnName(String named) {
    return LOOPBACK_HOST.matcher(named).matches()
        || Stream.concat(Stream.of(host), allowedHosts.stream())
            .anyMatch(named.replaceFirst(":\\d+$", "")::equalsIgnoreCase);
  }

  private static void fail(Context context, int status, @Nullable String message) {
    Api.reply(context.status(status), Map.of("error", String.valueOf(message)));
  }

  @Override
  public void close() {
    app.stop();
  }
}
