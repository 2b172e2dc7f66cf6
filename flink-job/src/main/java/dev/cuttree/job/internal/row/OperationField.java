package dev.cuttree.job.internal.row;

import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field whose name says that it may tell a removal from an addition. A removal is never taken for
 * an addition, and a value that is neither, such as an {@code action} of "like", means nothing.
 */
public final class OperationField {
  private static final Set<String> VERBS =
      FieldName.set("op operation action change event command cmd verb mutation diff");
  private static final Set<String> GONE =
      FieldName.set("deleted deletion removed removal unfollowed");

  private static final Set<String> MOMENTS = FieldName.set("at on time date ts timestamp");
  private static final Pattern ENVELOPE =
      Pattern.compile("(?i)meta|metadata|header|event|data|payload");
  private static final int MOST_KNOWN = 100;
  private static final int LONGEST_KNOWN = 200;

  /** What a value says. */
  public enum Meaning {
    ADD,
    REMOVE,
    NOTHING,
    /** It leaves its edge an addition, with a warning, since it might be meant for a removal. */
    SUSPECT,
    /** It could be either, so its edge is rejected. */
    DOUBTFUL
  }

  private final FieldName name;
  private final boolean stated;
  private final boolean verb;
  private final boolean changeFeed;
  private final Map<String, Meaning> known = new HashMap<>();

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
    int dot = path.lastIndexOf('.');
    boolean ofTheEdge = dot < 0 || isEnvelope(path.substring(0, dot));
    boolean likely =
        FieldRoles.mayBeOp(field.name)
            || VERBS.contains(field.name.key())
            || field.isMomentOfRemoval();
    return ofTheEdge && likely ? field : null;
  }

  /** Whether the fields of an object with this name are about the edge that has it. */
  public static boolean isEnvelope(String name) {
    return ENVELOPE.matcher(name).matches();
  }

  /** Whether it is named for nothing but saying what happens to its edge. */
  public boolean isOp() {
    return stated || FieldRoles.OP.contains(name.key());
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
    if (value.isEmpty()) {
      return Meaning.NOTHING;
    } else if (isMomentOfRemoval()) {
      return value.equals("0") || value.equals("false") || value.startsWith("000")
          ? Meaning.NOTHING
          : Meaning.REMOVE;
    } else if (known.size() == MOST_KNOWN) {
      known.clear();
    }
    return value.length() > LONGEST_KNOWN
        ? judge(value)
        : known.computeIfAbsent(value, this::judge);
  }

  private Meaning judge(String value) {
    RemovalWords words = new RemovalWords(value);
    Operation spelled =
        isFlag() || (verb && (stated || words.isAboutTheEdge())) ? Operation.of(name, value) : null;
    if (spelled != null) {
      return spelled == Operation.REMOVE ? Meaning.REMOVE : Meaning.ADD;
    } else if (isFlag()) {
      return Meaning.DOUBTFUL;
    } else if (words.removes() || (verb && words.ends())) {
      return Meaning.REMOVE;
    } else if (verb && value.equalsIgnoreCase("r")) {
      // "Read" in a flattened change feed, and elsewhere perhaps "remove".
      return changeFeed ? Meaning.ADD : Meaning.DOUBTFUL;
    } else if (isOp()) {
      return words.hintsAtRemoval() && !words.isDenied() ? Meaning.DOUBTFUL : Meaning.SUSPECT;
    }
    return words.hintsAtRemoval() ? Meaning.SUSPECT : Meaning.NOTHING;
  }
}
