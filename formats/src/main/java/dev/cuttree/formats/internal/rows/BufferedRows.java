package dev.cuttree.formats.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows that can be read only once, so that the first are held to serve as the sample. */
public final class BufferedRows implements Rows {
  private final Supplier<@Nullable Row> source;
  private final List<String> keys;
  private final List<Row> sample = new ArrayList<>();
  private boolean whole;
  private int given;

  /**
   * Reads the sample.
   *
   * @param source gives null after the last row
   * @param keys see {@link Rows#keys}
   * @param sampleRows how many rows to wait for
   */
  public BufferedRows(Supplier<@Nullable Row> source, List<String> keys, int sampleRows) {
    this.source = source;
    this.keys = keys;
    while (!whole && sample.size() < sampleRows) {
      Row row = source.get();
      whole = row == null;
      if (row != null) {
        sample.add(row);
      }
    }
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public boolean isWhole() {
    return whole;
  }

  @Override
  public void skip(int rows) {
    given = rows;
  }

  @Override
  public @Nullable Row next() {
    return given < sample.size() ? sample.get(given++) : whole ? null : source.get();
  }

  @Override
  public List<String> keys() {
    return keys;
  }
}
