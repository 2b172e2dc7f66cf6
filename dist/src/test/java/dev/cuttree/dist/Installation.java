package dev.cuttree.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The archive as a user has it: unpacked under a path with a space, and linked from elsewhere. */
record Installation(Path folder) {
  static final String VERSION = System.getProperty("cuttree.version");

  /** What a shell command left behind. */
  record Outcome(int status, String out, String err) {}

  static Installation unpackInto(Path folder) throws IOException, InterruptedException {
    return unpackInto(folder, "my apps");
  }

  static Installation unpackInto(Path folder, String parent)
      throws IOException, InterruptedException {
    Path archive = Path.of("target", "cuttree-" + VERSION + ".tar.gz").toAbsolutePath();
    Path apps = Files.createDirectory(folder.resolve(parent));
    Process tar =
        new ProcessBuilder("tar", "xzf", archive.toString()).directory(apps.toFile()).start();
    assertThat(tar.waitFor()).isZero();
    Files.createSymbolicLink(
        folder.resolve("cuttree"), Path.of(parent, "cuttree-" + VERSION, "bin", "cuttree"));
    return new Installation(folder);
  }

  /** A bash script in which {@code ./cuttree} is the link. */
  ProcessBuilder shell(String script) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  Outcome run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        shell(script).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Outcome(
        process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
  }
}
