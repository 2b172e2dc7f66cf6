package dev.cuttree.formats.internal.value;

import dev.cuttree.internal.fields.Decimals;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers vertices in the order of their first mention. A plain number is kept without a string.
 */
public final class NameTable {
  /** What {@link #find} gives for a name that no vertex has. */
  public static final int UNKNOWN = -1;

  private static final int MIN_TABLE_LIMIT = 1 << 22;
  private static final int TABLE_SLOTS_PER_VERTEX = 8;

  /** Per vertex its number or, complemented, its index in {@code words}. */
  private final LongArrayList names = new LongArrayList();

  private final List<String> words = new ArrayList<>();
  private final Map<String, Integer> byWord = new HashMap<>();

  /** Per number its vertex plus one, or 0. It grows only while the numbers are dense. */
  private int[] table = new int[1024];

  /** The numbers that lay beyond the table when they were first seen. */
  private final Long2IntOpenHashMap sparse = new Long2IntOpenHashMap();

  public NameTable() {
    sparse.defaultReturnValue(UNKNOWN);
  }

  public int size() {
    return names.size();
  }

  public String name(int vertex) {
    long name = names.getLong(vertex);
    return name >= 0 ? Long.toString(name) : words.get((int) ~name);
  }

  /** The vertex of that name, or {@link #UNKNOWN}. */
  public int find(String name) {
    long number = number(name);
    if (number < 0) {
      return byWord.getOrDefault(canonical(name), UNKNOWN);
    }
    return number < table.length && table[(int) number] != 0
        ? table[(int) number] - 1
        : sparse.get(number);
  }

  /** Orders vertices by name: numbers by value, then the others as strings. */
  public int compare(int u, int v) {
    long a = names.getLong(u);
    long b = names.getLong(v);
    return a < 0 && b < 0 ? name(u).compareTo(name(v)) : Long.compareUnsigned(a, b);
  }

  public int intern(String name) {
    long number = number(name);
    if (number >= 0) {
      return intern(number);
    }
    String key = canonical(name);
    Integer known = byWord.get(key);
    if (known != null) {
      return known;
    }
    byWord.put(key, size());
    names.add(~(long) words.size());
    words.add(name);
    return size() - 1;
  }

  public int intern(long number) {
    if (number < table.length && table[(int) number] != 0) {
      return table[(int) number] - 1;
    }
    return internBeyondTable(number);
  }

  private int internBeyondTable(long number) {
    long limit =
        Math.min(Math.max(MIN_TABLE_LIMIT, (long) TABLE_SLOTS_PER_VERTEX * size()), 1 << 30);
    if (number >= table.length && number < limit) {
      table = Arrays.copyOf(table, 2 * Integer.highestOneBit((int) number));
    }
    int vertex = sparse.get(number);
    if (vertex == UNKNOWN) {
      vertex = size();
      names.add(number);
    }
    if (number < table.length) {
      table[(int) number] = vertex + 1;
    } else {
      sparse.put(number, vertex);
    }
    return vertex;
  }

  /** The number that prints as exactly this name, or -1. */
  private static long number(String name) {
    return name.length() > 1 && name.charAt(0) == '0' ? -1 : Decimals.digits(name);
  }

  public static String canonical(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u0300') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }
}
