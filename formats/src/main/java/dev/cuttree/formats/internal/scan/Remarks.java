package dev.cuttree.formats.internal.scan;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.internal.text.Words;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What the user is told about how a file was understood. */
public final class Remarks {

  private final String file;
  private final Settings settings;
  private final Set<String> notes = new LinkedHashSet<>();
  private String format = "";

  Remarks(String file, Settings settings) {
    this.file = file;
    this.settings = settings;
  }

  public void nameFormat(String name) {
    format = name;
  }

  /** Records something that was assumed, merged or ignored. */
  public void note(String note) {
    notes.add(note);
  }

  /** Says that the file may have been misread. {@code doubt} names the option that settles it. */
  public void warn(long line, String doubt) {
    Consumer<String> taker = settings.warnings();
    if (taker == null) {
      note("warning at line " + line + ": " + doubt);
    } else {
      taker.accept("warning: " + file + ", line " + line + ": " + doubt);
    }
  }

  public void noteDirected() {
    if (!settings.directed()) {
      note("directions ignored");
    }
  }

  public void noteZeros(long count) {
    if (count > 0) {
      note(Words.count(count, "weight of 0 adds", "weights of 0 add") + " no capacity");
    }
  }

  public void noteWeights(boolean present) {

    if (present && !settings.weighted()) {
      note("weights ignored under --weights unit");
    } else if (!present && settings.weighted()) {
      note("no weights found, so each is 1");
    }
  }

  String summary(Charset charset, String counts) {
    boolean usual = charset.equals(UTF_8) || charset.equals(US_ASCII);
    StringBuilder summary = new StringBuilder(file).append(": ").append(format);
    summary.append(usual ? "" : " in " + charset).append(", ").append(counts);
    notes.forEach(note -> summary.append("; ").append(note));
    return summary.toString();
  }
}
