package dev.cuttree.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.cli.Main;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** A run of the command line inside the test's process. */
public record Cuttree(int status, String out, String err) {
  public static Cuttree run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cuttree(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
