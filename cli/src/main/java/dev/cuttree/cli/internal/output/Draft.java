package dev.cuttree.cli.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written under another name, and takes its own only once it is whole. */
public final class Draft implements Closeable {
  private final Path path;
  private final Path target;

  /** Clears {@code draftName}, beside the target, of what an earlier run left there. */
  public Draft(Path target, String draftName) throws IOException {
    this.target = target;
    path = target.resolveSibling(draftName);
    Files.deleteIfExists(path);
    path.toFile().deleteOnExit();
  }

  /** Where to write. */
  public Path path() {
    return path;
  }

  /** Replaces the target in one step. */
  public void publish() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes a draft that was not published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
