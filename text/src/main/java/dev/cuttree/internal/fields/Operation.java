package dev.cuttree.internal.fields;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a row or record does to its edge. */
public enum Operation {
  ADD,
  REMOVE;

  private static final Set<String> ADD_SIGNS = FieldName.set("+ +1 1 a i c u");
  private static final Set<String> REMOVE_SIGNS = FieldName.set("- -1 \u2212 \u22121 \u2013 d");

  private static final Set<String> ADD_WORDS =
      FieldName.set(
          "add adds added adding addition insert inserts inserted insertion ins create creates created creation new put upsert update updated "
              + "follow follows followed friend friended befriend link linked connect connected subscribe subscribed join joined attach attached");

  private static final Set<String> REMOVE_WORDS =
      FieldName.set(
          "remove removes removed removing removal rm rem delete deletes deleted deleting deletion del drop dropped destroy destroyed erase erased "
              + "unfollow unfollows unfollowed unfriend unfriended defriend unlink unlinked disconnect disconnected unsubscribe unsubscribed "
              + "detach detached retract retracted revoke revoked leave");

  /** Only these may stand beside a word that adds, since any other might undo it. */
  private static final Set<String> SUBJECTS =
      FieldName.set("edge row record relation relationship friendship tie user event op");

  private static final Set<String> UNDOING =
      FieldName.set("un not no undo cancel cancelled canceled stop stopped end ended failed");

  private static final Set<String> FLAGS =
      FieldName.set("deleted isdeleted removed isremoved delete isdelete remove");
  private static final Set<String> TRUE = FieldName.set("true t 1 yes y");
  private static final Set<String> FALSE = FieldName.set("false f 0 no n");

  /**
   * The operation that a value names, in any letter case, or null if it names none: the caller must
   * then refuse it, and not take it for an addition. Letters are those of change feeds, where c, i
   * and u leave a row in place and d deletes it. A lone r is "read" to some and "remove" to others,
   * so it names none.
   */
  public static @Nullable Operation of(String value) {
    String lower = value.strip().toLowerCase(Locale.ROOT);
    if (ADD_SIGNS.contains(lower) || lower.equals("+i") || lower.equals("+u")) {
      return ADD;
    } else if (REMOVE_SIGNS.contains(lower) || lower.equals("-d") || lower.equals("-u")) {
      return REMOVE;
    }
    return spelledOut(value);
  }

  /** As {@link #of(String)}, but a field named like {@code is_deleted} holds true or false. */
  public static @Nullable Operation of(FieldName field, String value) {
    if (!isFlag(field)) {
      return of(value);
    }
    String lower = value.strip().toLowerCase(Locale.ROOT);
    return TRUE.contains(lower) ? REMOVE : FALSE.contains(lower) ? ADD : null;
  }

  /** The operation that a value names in words, such as {@code Delete} or {@code EDGE_ADDED}. */
  public static @Nullable Operation spelledOut(String value) {
    if (ADD_WORDS.contains(value)) {
      return ADD;
    }
    FieldName words = FieldName.of(value);
    if (words.words().size() > 3) {
      return null;
    } else if (words.hasAny(REMOVE_WORDS) || REMOVE_WORDS.contains(words.key())) {
      return words.hasAny(UNDOING) && !REMOVE_WORDS.contains(words.key()) ? null : REMOVE;
    }
    boolean plain = true;
    for (String word : words.words()) {
      plain &= ADD_WORDS.contains(word) || SUBJECTS.contains(word);
    }
    return plain && words.hasAny(ADD_WORDS) ? ADD : null;
  }

  /** Whether a field of this name says by true or false that its row is deleted. */
  public static boolean isFlag(FieldName field) {
    return FLAGS.contains(field.key());
  }
}
