package dev.cuttree.cli.file;

import dev.cuttree.cli.internal.output.Draft;
import dev.cuttree.formats.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, or a file that appears whole or not at all. */
final class OutputFile {
  /** Writes a result. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final @Nullable Path file;

  /**
   * Checks now what would otherwise fail only after a long build.
   *
   * @param file null or {@code -} for standard output
   * @param others files that this one must not replace
   */
  OutputFile(@Nullable Path file, @Nullable Path... others) {
    this.file = file == null || file.toString().equals("-") ? null : file;
    if (this.file != null) {
      check(this.file, others);
    }
  }

  private static void check(Path file, @Nullable Path... others) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": a directory, where a file is to be written");
    } else if (!Files.isDirectory(file.resolveSibling("."))) {
      throw new InputException(file + ": its directory does not exist");
    }
    for (Path other : others) {
      if (other != null && !isDevice(file) && resolve(other).equals(resolve(file))) {
        throw new InputException(file + ": this command uses that file already; name another");
      }
    }
  }

  void write(Writer standardOutput, Content content) throws IOException {
    if (file == null) {
      content.writeTo(standardOutput);
      return;
    }
    try {
      if (isDevice(file)) {
        writeDirectly(file, content, StandardOpenOption.APPEND);
      } else {
        replace(resolve(file), content);
      }
    } catch (IOException e) {
      throw InputException.ofFile(file, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    try (Draft draft =
        new Draft(target, ".cuttree-" + ProcessHandle.current().pid() + ".partial")) {
      writeDirectly(draft.path(), content, StandardOpenOption.CREATE_NEW);
      draft.publish();
    }
  }

  private static void writeDirectly(Path target, Content content, StandardOpenOption mode)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(target, mode, StandardOpenOption.WRITE)) {
      content.writeTo(out);
    }
  }

  /** Pipes and the likes of /dev/stdout are written to, never replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.startsWith("/dev/fd")
            || file.toString().startsWith("/dev/std"));
  }

  /** Follows symbolic links, so that the file is replaced and the link stays. */
  private static Path resolve(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
