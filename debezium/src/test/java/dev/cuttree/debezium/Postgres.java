package dev.cuttree.debezium;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** A PostgreSQL server of the test's own, on loopback and set up for logical decoding. */
final class Postgres implements AutoCloseable {
  final int port;
  private final Path programs;
  private final Path data;

  Postgres(Path programs, Path folder) throws IOException {
    this.programs = programs;
    data = Files.createDirectory(folder.resolve("postgres"));
    if (isRoot()) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
      Files.setOwner(
          data,
          data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    run("initdb", "--username=test", "--auth=trust", "--encoding=UTF8", "--no-sync");
    run(
        "pg_ctl",
        "start",
        "--wait",
        "--log=" + data.resolve("log"),
        "--options=-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c wal_level=logical -p "
            + port);
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "test", "");
  }

  @Override
  public void close() throws IOException {
    run("pg_ctl", "stop", "--mode=immediate");
  }

  private void run(String program, String... arguments) throws IOException {
    // PostgreSQL does not run as root.
    List<String> command =
        new ArrayList<>(isRoot() ? List.of("runuser", "-u", "nobody", "--") : List.of());
    command.addAll(List.of(programs.resolve(program).toString(), "--pgdata=" + data));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(data.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
