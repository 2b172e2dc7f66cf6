package dev.cuttree.job.internal.options;

import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Ties;
import dev.cuttree.job.internal.settings.Windows;
import java.util.Locale;
import java.util.Optional;

/** The options that give stored state its meaning, and so cannot change while it lasts. */
public final class StateOptions {
  private static final String TIES = " --ties ";

  private StateOptions() {}

  /** Spells them as they are typed. The text is stored. */
  public static String of(JobSettings settings) {
    Windows windows = settings.time().windows();
    return "--every %s --retain %s --weights %s --topic-prefix %s"
            .formatted(
                OptionValues.duration(windows.every()),
                windows.retain() == 0 ? "forever" : OptionValues.duration(windows.retain()),
                settings.weights().name().toLowerCase(Locale.ROOT),
                settings.topics().prefix())
        + (settings.ties() == Ties.UNDIRECTED
            ? ""
            : TIES + settings.ties().name().toLowerCase(Locale.ROOT));
  }

  /** Says why state that was written under {@code saved} cannot go on under {@code wanted}. */
  public static Optional<String> conflict(String saved, String wanted) {
    String[] before = withTies(saved).split(" ", -1);
    String[] now = withTies(wanted).split(" ", -1);
    for (int i = 1; i < Math.min(before.length, now.length); i += 2) {
      if (!before[i].equals(now[i])) {
        return Optional.of(
            ("the saved state was written with %1$s %2$s and cannot continue with %1$s %3$s;"
                    + " pass %1$s %2$s, or start without that state")
                .formatted(now[i - 1], before[i], now[i]));
      }
    }
    return Optional.empty();
  }

  /** State that does not name its ties is undirected. */
  private static String withTies(String options) {
    return options.isEmpty() || options.contains(TIES) ? options : options + TIES + "undirected";
  }
}
