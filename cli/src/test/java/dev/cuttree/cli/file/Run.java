package dev.cuttree.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.Main;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The outcome of one command, run in this process. */
record Run(int status, String out, String err) {
  static Run cuttree(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(out, err, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  String refusal() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }
}
