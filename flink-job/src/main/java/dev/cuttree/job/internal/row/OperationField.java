package dev.cuttree.job.internal.row;

import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A field whose name says that it may tell a removal from an addition. A removal is never taken for
 * an addition, and a value that is neither, such as an {@code action} of "like", means nothing.
 */
public final class OperationField {
  private static final Set<String> VERBS =
      FieldName.set("op operation action change event command cmd verb mutation diff");
  private static final Set<String> UNDOING =
      FieldName.set("un undo cancel cancelled canceled stop stopped end ended");
  private static final Set<String> UNDONE =
      FieldName.set(
          "like liked star starred block blocked match matched watch pair paired favorite favourite trust following");
  private static final Set<String> ENDINGS =
      FieldName.set("purge purged expire expired evict evicted tombstone invalidate discard unset");
  private static final Set<String> GONE =
      FieldName.set("deleted deletion removed removal unfollowed");

  /** Beside any other word, one such as "leave" or "drop" is about something else than the edge. */
  private static final Set<String> SUBJECTS =
      FieldName.set(
          "edge edges row record relation relationship friendship tie link connection subscription user event op action soft hard");

  private static final Set<String> MOMENTS = FieldName.set("at on time date ts timestamp");

  /** What a value says. */
  public enum Meaning {
    ADD,
    REMOVE,
    NOTHING,
    /** It could be either, so its edge is rejected. */
    DOUBTFUL
  }

  private final FieldName name;
  private final boolean stated;
  private final boolean verb;
  private final boolean changeFeed;
  private String lastValue = "";
  private Meaning lastMeaning = Meaning.NOTHING;

  /** A field that the user has named, or that is called {@code op}. */
  public OperationField(String path) {
    this(path, true);
  }

  private OperationField(String path, boolean stated) {
    name = FieldName.of(path.substring(path.lastIndexOf('.') + 1));
    this.stated = stated;
    verb = stated || name.hasAny(VERBS);
    changeFeed = path.startsWith("__");
  }

  /** The field at a dotted path, or null if its name is about something else. */
  public static @Nullable OperationField ifLikely(String path) {
    OperationField field = new OperationField(path, false);
    boolean ofTheEdge =
        !path.contains(".")
            || path.matches("(?i)(meta|metadata|header|event|data|payload)\\.[^.]*");
    boolean likely =
        FieldRoles.mayBeOp(field.name)
            || VERBS.contains(field.name.key())
            || field.isMomentOfRemoval();
    return ofTheEdge && likely ? field : null;
  }

  /** Whether it is named like {@code deleted_at}, which has a value only once its edge is gone. */
  boolean isMomentOfRemoval() {
    List<String> words = name.words();
    return words.size() == 2 && MOMENTS.contains(words.get(1)) && GONE.contains(words.get(0));
  }

  /** Whether it is named like {@code removed}, and so says by true or false what happens. */
  public boolean isFlag() {
    return Operation.isFlag(name);
  }

  /** The meaning of a value that is not null. */
  public Meaning meaning(String value) {
    if (!value.equals(lastValue)) {
      lastValue = value;
      lastMeaning = value.isEmpty() ? Meaning.NOTHING : judge(value);
    }
    return lastMeaning;
  }

  /** Whether a word, standing by itself, is one for a removal. */
  public static boolean isRemoval(String word) {
    if (word.length() > 40 || Decimals.digits(word) >= 0) {
      return false;
    }
    FieldName words = FieldName.of(word);
    return isAboutTheEdge(words)
        && (Operation.spelledOut(word) == Operation.REMOVE
            || words.words().stream().anyMatch(OperationField::isUndoneByItsPrefix)
            || (words.hasAny(UNDOING)
                && words.words().stream()
                    .anyMatch(
                        it -> UNDONE.contains(it) || Operation.spelledOut(it) == Operation.ADD)));
  }

  private static boolean isAboutTheEdge(FieldName value) {
    return value.words().size() < 2
        || value.words().stream()
            .allMatch(
                it ->
                    SUBJECTS.contains(it)
                        || UNDOING.contains(it)
                        || UNDONE.contains(it)
                        || isUndoneByItsPrefix(it)
                        || Operation.spelledOut(it) != null);
  }

  private static boolean isUndoneByItsPrefix(String word) {
    return word.startsWith("un") && UNDONE.contains(word.substring(2));
  }

  private Meaning judge(String value) {
    if (isMomentOfRemoval()) {
      return value.equals("0") || value.equals("false") || value.startsWith("000")
          ? Meaning.NOTHING
          : Meaning.REMOVE;
    }
    Operation known =
        isFlag() || (verb && (stated || isAboutTheEdge(FieldName.of(value))))
            ? Operation.of(name, value)
            : null;
    if (known != null) {
      return known == Operation.REMOVE ? Meaning.REMOVE : Meaning.ADD;
    } else if (isFlag()) {
      return Meaning.DOUBTFUL;
    } else if (verb && ENDINGS.contains(value.toLowerCase(Locale.ROOT))) {
      return Meaning.REMOVE;
    } else if (verb && value.equalsIgnoreCase("r")) {
      // "Read" in a flattened change feed, and elsewhere perhaps "remove".
      return changeFeed ? Meaning.ADD : Meaning.DOUBTFUL;
    }
    return isRemoval(value) ? Meaning.REMOVE : Meaning.NOTHING;
  }
}
