package dev.cuttree.formats.internal.value;

import dev.cuttree.internal.fields.Decimals;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Numbers vertices in the order of their first mention, without an object for each. A plain number
 * takes about 14 bytes where the numbers are dense and 24 where they are not. A word takes 25 and
 * its letters.
 */
public final class NameTable {
  /** What {@link #find} gives for a name that no vertex has. */
  public static final int UNKNOWN = -1;

  private static final int MIN_TABLE_LIMIT = 1 << 22;
  private static final int MAX_TABLE_LIMIT = 1 << 30;
  private static final int TABLE_SLOTS_PER_VERTEX = 4;

  /** Per vertex its number or, complemented, the address of its canonical word. */
  private final LongBlocks names = new LongBlocks();

  private final PackedWords words = new PackedWords();
  private final NameIndex byWord = new NameIndex();

  /** The first spellings that are not canonical, by vertex. */
  private final Map<Integer, String> spellings = new HashMap<>();

  /** Per number its vertex plus one, or 0. It grows only while the numbers are dense. */
  private int[] table = new int[1024];

  /** The numbers beyond the table. */
  private NameIndex sparse = new NameIndex();

  public int size() {
    return (int) names.size();
  }

  public String name(int vertex) {
    long name = names.get(Objects.checkIndex(vertex, size()));
    if (name >= 0) {
      return Long.toString(name);
    }
    String spelling = spellings.get(vertex);
    return spelling != null ? spelling : words.get(~name);
  }

  /** The vertex of that name, or {@link #UNKNOWN}. */
  public int find(String name) {
    long number = number(name);
    if (number < 0) {
      return findWord(canonical(name));
    }
    return number < table.length ? table[(int) number] - 1 : findSparse(number);
  }

  /** Orders vertices by name: numbers by value, then the others as strings. */
  public int compare(int u, int v) {
    long a = names.get(Objects.checkIndex(u, size()));
    long b = names.get(Objects.checkIndex(v, size()));
    if (a >= 0 || b >= 0) {
      return Long.compareUnsigned(a, b);
    }
    return spellings.isEmpty() ? words.compare(~a, ~b) : name(u).compareTo(name(v));
  }

  public int intern(String name) {
    long number = number(name);
    if (number >= 0) {
      return intern(number);
    }
    String word = canonical(name);
    int vertex = findWord(word);
    if (vertex == UNKNOWN) {
      vertex = size();
      names.add(~words.add(word));
      byWord.add(byWord.hash(word), vertex);
      if (!word.equals(name)) {
        spellings.put(vertex, name);
      }
    }
    return vertex;
  }

  public int intern(long number) {
    int vertex = number < table.length ? table[(int) number] - 1 : findSparse(number);
    return vertex != UNKNOWN ? vertex : addNumber(number);
  }

  private int findWord(String word) {
    int hash = byWord.hash(word);
    for (int slot = byWord.first(hash); slot != NameIndex.NONE; slot = byWord.next(hash, slot)) {
      if (words.holdsAt(~names.get(byWord.vertexAt(slot)), word)) {
        return byWord.vertexAt(slot);
      }
    }
    return UNKNOWN;
  }

  private int findSparse(long number) {
    int hash = sparse.hash(number);
    for (int slot = sparse.first(hash); slot != NameIndex.NONE; slot = sparse.next(hash, slot)) {
      if (names.get(sparse.vertexAt(slot)) == number) {
        return sparse.vertexAt(slot);
      }
    }
    return UNKNOWN;
  }

  private int addNumber(long number) {
    int vertex = size();
    long dense = Math.max(MIN_TABLE_LIMIT, (long) TABLE_SLOTS_PER_VERTEX * vertex);
    if (number >= table.length && number < Math.min(dense, MAX_TABLE_LIMIT)) {
      growTable(2 * Integer.highestOneBit((int) number));
    }
    names.add(number);
    file(number, vertex);
    return vertex;
  }

  /** The table takes over the sparse numbers that it now covers. */
  private void growTable(int length) {
    int covered = table.length;
    sparse = new NameIndex();
    table = Arrays.copyOf(table, length);
    for (int vertex = 0; vertex < size(); vertex++) {
      if (names.get(vertex) >= covered) {
        file(names.get(vertex), vertex);
      }
    }
  }

  private void file(long number, int vertex) {
    if (number < table.length) {
      table[(int) number] = vertex + 1;
    } else {
      sparse.add(sparse.hash(number), vertex);
    }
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
