package dev.cuttree.cli.internal.embedded;

import dev.cuttree.cli.internal.output.Draft;
import dev.cuttree.formats.InputException;
import dev.cuttree.job.JobOptions;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.util.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where the embedded broker and job keep their data: the {@code --data} folder or a temporary one.
 */
public final class DataFolder implements AutoCloseable {
  /** Every run is the same job to Flink, so that one folder holds all its checkpoints. */
  static final JobID JOB = new JobID(0, 0xC077EEL);

  private static final String FORMAT = "2";

  /** Format 2 only adds to format 1, so an older folder needs just its new number. */
  private static final Set<String> READABLE = Set.of("1", FORMAT);

  private static final String DESCRIPTION = "cuttree.properties";
  private static final String DRAFT = DESCRIPTION + ".new";
  private static final String LOCK = "cuttree.lock";
  private static final String STOPPED = "stopped-at";
  private static final String CHECKPOINT = "chk-";

  private final Path root;
  private final boolean temporary;
  private final FileChannel lock;

  private DataFolder(Path root, boolean temporary) throws IOException {
    this.root = root;
    this.temporary = temporary;
    lock =
        FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /**
   * Takes a folder for this process, or a temporary one for null.
   *
   * @throws InputException if it is in use, is not cuttree's, or does not go with the options
   */
  public static DataFolder open(@Nullable Path path, JobOptions options) {
    try {
      Path root = path == null ? Files.createTempDirectory("cuttree-") : prepare(path);
      DataFolder folder = new DataFolder(root.toAbsolutePath(), path == null);
      try {
        folder.claim(options);
        return folder;
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.ofFile(path == null ? "the temporary folder" : path, e);
    }
  }

  public Path kafka() {
    return root.resolve("kafka");
  }

  Path checkpoints() {
    return root.resolve("checkpoints");
  }

  /** Where {@code flink stop} puts a savepoint unless it is told otherwise. */
  Path savepoints() {
    return root.resolve("savepoints");
  }

  /**
   * Remembers the savepoint that the job was stopped with, as Flink then deletes its checkpoints.
   */
  void noteStop(String savepoint) throws IOException {
    try (Draft draft = new Draft(root.resolve(STOPPED), STOPPED + ".new")) {
      Files.writeString(draft.path(), savepoint);
      draft.publish();
    }
  }

  /**
   * The savepoint that the last run was stopped with, if it was.
   *
   * @throws InputException if that is gone
   */
  public Optional<String> stoppedAt() throws IOException {
    Path note = root.resolve(STOPPED);
    if (!Files.exists(note)) {
      return Optional.empty();
    }
    String savepoint = Files.readString(note);
    if (!hasStop()) {
      throw new InputException(
          "the job was stopped with the savepoint %s, which is gone. Put it back, name its new place with --flink execution.state-recovery.path=PATH, or delete %s to publish every version again"
              .formatted(savepoint, note));
    }
    return Optional.of(savepoint);
  }

  /** Whether the last run was stopped with a savepoint that is not known to be gone. */
  boolean hasStop() throws IOException {
    if (!Files.exists(root.resolve(STOPPED))) {
      return false;
    }
    String savepoint = Files.readString(root.resolve(STOPPED));
    return !savepoint.startsWith("file:")
        || Files.exists(Path.of(savepoint.substring("file:".length()), "_metadata"));
  }

  /** Once a newer checkpoint stands, that savepoint would publish versions again. */
  void forgetStop() throws IOException {
    Files.deleteIfExists(root.resolve(STOPPED));
  }

  /** Working files, which are of no use after a restart. */
  Path scratch() {
    return root.resolve("scratch");
  }

  /** Returns the newest complete checkpoint, and deletes the others, which a crash left behind. */
  Optional<Path> keepNewestCheckpoint() throws IOException {
    Path job = Files.createDirectories(checkpoints().resolve(JOB.toString()));
    List<Path> all = list(job).stream().filter(path -> name(path).startsWith(CHECKPOINT)).toList();
    Optional<Path> newest =
        all.stream()
            .filter(path -> Files.exists(path.resolve("_metadata")))
            .max(Comparator.comparingLong(DataFolder::checkpointNumber));
    for (Path checkpoint : all) {
      if (!newest.equals(Optional.of(checkpoint))) {
        FileUtils.deleteDirectory(checkpoint.toFile());
      }
    }
    return newest;
  }

  @Override
  public void close() throws IOException {
    lock.close();
    if (temporary) {
      FileUtils.deleteDirectoryQuietly(root.toFile());
    }
  }

  private static Path prepare(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + " is not a folder; choose another with --data");
    }
    Files.createDirectories(path);
    Set<String> harmless = Set.of(LOCK, DRAFT, "lost+found");
    if (!Files.exists(path.resolve(DESCRIPTION))
        && !list(path).stream().allMatch(file -> harmless.contains(name(file)))) {
      throw new InputException(path + " holds other files; give --data an empty or a new folder");
    }
    return path;
  }

  private void claim(JobOptions options) throws IOException {
    if (!tryLock()) {
      throw new InputException(root + " is in use by another cuttree; choose another with --data");
    }
    Path description = root.resolve(DESCRIPTION);
    if (Files.exists(description)) {
      check(description, options);
    }
    String text = "format=" + FORMAT + "\noptions=" + options.stateOptions() + "\n";
    try (Draft draft = new Draft(description, DRAFT)) {
      Files.writeString(draft.path(), text);
      draft.publish();
    }
    FileUtils.deleteDirectory(scratch().toFile());
    Files.createDirectories(scratch());
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private void check(Path description, JobOptions options) throws IOException {
    Properties saved = new Properties();
    try (var reader = Files.newBufferedReader(description)) {
      saved.load(reader);
    }
    String format = saved.getProperty("format", "none");
    if (!READABLE.contains(format)) {
      throw new InputException(
          root
              + " has format version "
              + format
              + ", and this cuttree reads up to version "
              + FORMAT);
    }
    Optional<String> conflict = options.conflictWith(saved.getProperty("options", ""));
    if (conflict.isPresent()) {
      throw new InputException(root + ": " + conflict.get());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static long checkpointNumber(Path checkpoint) {
    return Long.parseLong(name(checkpoint).substring(CHECKPOINT.length()));
  }

  private static String name(Path path) {
    return path.getFileName().toString();
  }
}
