package dev.cuttree.job.internal.row;

import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.Operation;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words of a value, and how far they speak of removing an edge. */
public final class RemovalWords {
  private static final int LONGEST = 100;

  private static final Set<String> UNDOING =
      FieldName.set("un undo cancel cancelled canceled stop stopped end ended");
  private static final Set<String> DENYING = FieldName.set("not no non failed");
  private static final Set<String> UNDONE =
      FieldName.set(
          "like liked star starred block blocked match matched watch pair paired favorite favourite trust following");

  /** These can be said of nothing but a tie. */
  private static final Set<String> OF_TIES =
      FieldName.set("unfollow unfollows unfollowed unfriend unfriended defriend");

  /** These remove where a field is known to hold a verb. */
  private static final Set<String> ENDINGS =
      FieldName.set("purge purged expire expired evict evicted tombstone invalidate discard unset");

  /** These may remove an edge, and may as well be what the edge stands for. */
  private static final Set<String> HINTS =
      FieldName.set(
          "trash trashed kill killed wipe wiped prune pruned clear cleared truncate cut sever severed break broken subtract sub minus "
              + "rmv unsub unadd unbind unassign unassigned unjoin dissolve dissolved dissociate disassociate expunge deactivate "
              + "deactivated terminate terminated withdraw withdrawn left gone cancel cancelled canceled undo revert rollback");

  /** Beside any other word, one such as "leave" or "drop" is about something else than the edge. */
  private static final Set<String> SUBJECTS =
      FieldName.set(
          "edge edges row rows record records relation relations relationship relationships friendship friendships friends tie ties "
              + "links arc arcs connection connections subscription subscriptions follower followers followee contact contacts "
              + "member members membership peer neighbor neighbour user event op action soft hard batch bulk all many");

  /** As in {@code com.acme.follow.deleted.v2}, which its last two parts describe. */
  private static final Pattern VERSION = Pattern.compile("(?i)[._:/-]v\\d+$");

  private static final Pattern NAMESPACE = Pattern.compile("^.*[.:/](?=[^.:/]+[.:/][^.:/]+$)");

  /** The seams of words that are run together, as in {@code removeedge}. */
  private static final Pattern SEAM =
      Pattern.compile("(?=remov|delet)|(?<=^remove|^delete)(?![ds]$)");

  private final List<String> words;

  RemovalWords(String value) {
    String own =
        value.length() > LONGEST
            ? ""
            : NAMESPACE.matcher(VERSION.matcher(value).replaceFirst("")).replaceFirst("");
    words = FieldName.of(own).words().stream().flatMap(SEAM::splitAsStream).toList();
  }

  /** Whether a value, standing by itself, is one for a removal. */
  public static boolean isRemoval(String value) {
    return Decimals.digits(value) < 0 && new RemovalWords(value).removes();
  }

  boolean removes() {
    if (isAboutTheEdge() && Operation.spelledOut(String.join("", words)) == Operation.REMOVE) {
      return true;
    } else if (hasRemovingWord()) {
      return !isDenied() && (isAboutTheEdge() || hasAny(OF_TIES));
    }
    return isAboutTheEdge()
        && (words.stream().anyMatch(RemovalWords::isUndoneByItsPrefix)
            || (hasAny(UNDOING)
                && words.stream()
                    .anyMatch(
                        it -> UNDONE.contains(it) || Operation.spelledOut(it) == Operation.ADD)));
  }

  /** Whether they remove, given that they are a verb. */
  boolean ends() {
    return hasAny(ENDINGS) && isAboutTheEdge() && !isDenied();
  }

  /** Whether any of them has to do with removing, whatever the others are. */
  boolean hintsAtRemoval() {
    return hasRemovingWord()
        || hasAny(ENDINGS)
        || hasAny(HINTS)
        || words.stream()
            .anyMatch(
                it -> it.startsWith("remov") || it.startsWith("delet") || isUndoneByItsPrefix(it));
  }

  /** Whether they take a removal back, as {@code undelete} and {@code not_deleted} do. */
  boolean isDenied() {
    return (hasAny(UNDOING) || hasAny(DENYING)) && (hasRemovingWord() || hasAny(ENDINGS));
  }

  boolean isAboutTheEdge() {
    return words.size() < 2
        || words.stream()
            .allMatch(
                it ->
                    SUBJECTS.contains(it)
                        || UNDOING.contains(it)
                        || UNDONE.contains(it)
                        || ENDINGS.contains(it)
                        || isUndoneByItsPrefix(it)
                        || Operation.spelledOut(it) != null);
  }

  private boolean hasRemovingWord() {
    return words.stream().anyMatch(it -> Operation.spelledOut(it) == Operation.REMOVE);
  }

  private boolean hasAny(Set<String> some) {
    return words.stream().anyMatch(some::contains);
  }

  private static boolean isUndoneByItsPrefix(String word) {
    return word.startsWith("un") && UNDONE.contains(word.substring(2));
  }
}
