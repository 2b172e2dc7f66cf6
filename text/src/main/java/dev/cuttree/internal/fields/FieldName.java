package dev.cuttree.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The name of a column or field as the words in it. Letter case, punctuation, units and type
 * suffixes make no difference: {@code FromNodeId}, {@code from_node_id:int} and {@code FROMNODEID}
 * are all "from", "node" and "id".
 */
public record FieldName(List<String> words) {
  private static final int MAX_LENGTH = 100;

  private static final Set<String> TYPES =
      set(
          "int integer long short byte float double real decimal numeric string varchar text char boolean bool bigint");

  /** The words that are also found where a name runs them together. */
  private static final Set<String> PARTS =
      set(
          "source target src dst tgt dest destination origin from to start end sender recipient receiver follower followee followed following parent child "
              + "node vertex id name user account address addr ip key edge weight time stamp date unix created creation sent event type action change at");

  public static FieldName of(String name) {
    List<String> words = new ArrayList<>();
    if (name.length() > MAX_LENGTH) {
      return new FieldName(words);
    }
    String bare = withoutSuffix(name);
    int start = 0;
    for (int i = 0; i <= bare.length(); i++) {
      boolean gap = i == bare.length() || !Character.isLetterOrDigit(bare.charAt(i));
      if (gap || (i > start && startsWord(bare, i))) {
        if (i > start) {
          words.addAll(parts(bare.substring(start, i).toLowerCase(Locale.ROOT)));
        }
        start = gap ? i + 1 : i;
      }
    }
    if (words.size() > 1 && TYPES.contains(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    // Odd capitals must not break a known word apart.
    String key = String.join("", words);
    return new FieldName(PARTS.contains(key) ? List.of(key) : List.copyOf(words));
  }

  /** The words of a string that has a space between each two. */
  public static Set<String> set(String words) {
    return Set.copyOf(Arrays.asList(words.split(" ", -1)));
  }

  /** Drops a unit in brackets, and a type such as that of {@code since:Date}. */
  private static String withoutSuffix(String name) {
    String bare =
        name.indexOf('(') > 0 || name.indexOf('[') > 0
            ? name.replaceAll("\\(.*\\)|\\[.*\\]", " ")
            : name;
    return bare.indexOf(':') > 0
        ? bare.replaceFirst("(?i):\\s*(local)?(date|time|datetime|timestamp)\\s*$", "")
        : bare;
  }

  private static boolean startsWord(String name, int at) {
    char before = name.charAt(at - 1);
    char here = name.charAt(at);
    boolean lowerNext = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
    return Character.isDigit(before) != Character.isDigit(here)
        || (Character.isUpperCase(here) && (Character.isLowerCase(before) || lowerNext));
  }

  /** The known words that make up the whole of {@code word}, or else that word. */
  private static List<String> parts(String word) {
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < word.length(); ) {
      int end = word.length();
      while (end > start && !PARTS.contains(word.substring(start, end))) {
        end--;
      }
      if (end == start) {
        return List.of(word);
      }
      parts.add(word.substring(start, end));
      start = end;
    }
    return parts;
  }

  /** The words run together, which is the same for all spellings of one name. */
  public String key() {
    return String.join("", words);
  }

  public boolean has(String word) {
    return words.contains(word);
  }

  public boolean hasAny(Set<String> some) {
    return !Collections.disjoint(some, words);
  }

  String last() {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  List<String> without(String word) {
    List<String> rest = new ArrayList<>(words);
    rest.remove(word);
    return rest;
  }
}
