package dev.cuttree.kafka;

import org.jspecify.annotations.Nullable;

/** A record's value is not what its topic carries. */
public final class DamagedRecordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  DamagedRecordException(Class<?> type, String problem, @Nullable Throwable cause) {
    super("not a valid " + type.getSimpleName() + " record: " + problem, cause);
  }
}
