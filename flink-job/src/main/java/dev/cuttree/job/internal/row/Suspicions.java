package dev.cuttree.job.internal.row;

import dev.cuttree.internal.text.Words;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of edges that are added although a field of theirs might mean a removal. */
public final class Suspicions {
  /** A field of free text would otherwise fill the log. */
  static final int MOST_WARNINGS = 50;

  private final Consumer<String> warnings;
  private final Set<Suspect> reported = new HashSet<>();

  /** A field, and its {@link OperationField.Meaning#SUSPECT} value. */
  public record Suspect(String field, String value) {
    public Suspect {
      value = Words.cap(value, 100);
    }
  }

  public Suspicions(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Warns, unless it has done so for this value. */
  public void report(Suspect it) {
    if (reported.size() < MOST_WARNINGS && reported.add(it)) {
      warnings.accept(
          "edges whose field %s is %s are added. If that is a removal, write \"op\": \"remove\"; if not, \"op\": \"add\" ends this warning.%s"
              .formatted(
                  Words.quote(it.field),
                  Words.quote(it.value),
                  reported.size() == MOST_WARNINGS
                      ? " Further such values are not reported."
                      : ""));
    }
  }
}
