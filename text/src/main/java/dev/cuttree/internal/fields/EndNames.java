package dev.cuttree.internal.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two fields whose names say that they hold the ends of an edge.
 *
 * @param u the index of the field where the edge starts
 * @param rival the first field of another pair that fits just as well, or -1
 */
public record EndNames(int u, int v, Evidence evidence, int rival) {
  /** How surely such names are a header's, and not those of two vertices. */
  public enum Evidence {
    /** Such as source and target, or from_id and to_id. */
    STANDARD,
    /** Words that go together, such as follower and followee, or from_address and to_address. */
    PAIRED,
    /** One name in two forms, such as user1 and user2. Vertices are often named like that too. */
    TWINS
  }

  private static final List<List<String>> STANDARD =
      pairs(
          "source/target src/dst src/dest src/tgt source/destination from/to u/v uid/vid origin/destination origin/dest sender/recipient sender/receiver");

  private static final List<List<String>> ROLES =
      pairs(
          "source/dest source/dst source/sink src/trg src/target src/destination orig/dest orig/resp origin/target sources/targets sender/recipients sender/receivers sender/to "
              + "from/recipient follower/followee follower/followed follower/following follower/leader follower/friend caller/callee caller/called caller/receiver "
              + "calling/called citing/cited payer/payee subject/object ego/alter buyer/seller lender/borrower exporter/importer winner/loser bait/prey "
              + "predator/prey regulator/target tf/target employee/manager emp/manager emp/mgr employee/supervisor pickup/dropoff departure/arrival predecessor/successor upstream/downstream "
              + "rater/ratee trustor/trustee mentor/mentee inviter/invitee referrer/referee reporter/partner");

  /** These are as often about something else, such as when an edge starts and ends. */
  private static final List<List<String>> LOOSE =
      pairs(
          "start/end begin/end i/j head/tail parent/child out/in left/right first/second pre/post home/away user/friend person/friend follower/user "
              + "user/following user/followee user/followed user/follows user/target node/neighbor node/neighbour node/neighbors node/neighbours user/item");

  private static final List<List<String>> SUFFIXES = pairs("1/2 a/b 0/1 x/y one/two n/m s/t");

  private static final Set<String> FILLERS = FieldName.set("id ids node vertex name");

  private static final Set<String> IDENTITIES =
      FieldName.set(
          "id ids node vertex name user account address addr ip key code uid uuid email person idx index");

  /** A field with one of these words says something about an end or an edge, and is neither. */
  private static final Set<String> PROPERTIES =
      FieldName.set(
          "time date timestamp ts at year month day hour valid lat latitude lon lng longitude port bytes packets pkts type kind class weight count "
              + "amount balance score degree age gender sex size color colour delay offset position pos");

  private static final Set<String> REPLIES =
      FieldName.set("reply replied replies retweeted mentioned mention mentions quoted parent");
  private static final Set<String> AUTHORS =
      FieldName.set("user author username screenname userid authorid");

  private record Candidate(int u, int v, Evidence evidence, int rank, int order) {}

  /**
   * The best pair among the names, or null.
   *
   * @param mayBeEnd whether the values of the field at an index allow it
   */
  public static @Nullable EndNames find(List<FieldName> names, IntPredicate mayBeEnd) {
    Map<String, List<Integer>> byWord = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).hasAny(PROPERTIES) && !isPort(names.get(i))) {
        for (String word : names.get(i).words()) {
          byWord.computeIfAbsent(word, it -> new ArrayList<>()).add(i);
        }
      }
    }
    List<Candidate> found = new ArrayList<>();
    List<Candidate> replies = new ArrayList<>();
    int order = 0;
    for (List<List<String>> group : List.of(STANDARD, ROLES, SUFFIXES, LOOSE)) {
      for (List<String> pair : group) {
        order++;
        for (int u : firstFew(byWord.get(pair.get(0)))) {
          for (int v : firstFew(byWord.get(pair.get(1)))) {
            Candidate candidate = u == v ? null : judge(u, v, names, pair, order);
            if (candidate != null && mayBeEnd.test(u) && mayBeEnd.test(v)) {
              found.add(candidate);
            }
          }
        }
      }
    }
    for (int u = 0; u + 1 < names.size(); u++) {
      FieldName name = names.get(u);
      if (areTwins(name, names.get(u + 1)) && !name.hasAny(PROPERTIES) && mayBeEnd.test(u)) {
        found.add(new Candidate(u, u + 1, Evidence.TWINS, 9, ++order));
      }
    }
    for (int v = 0; v < names.size() && found.isEmpty(); v++) {
      addReplies(v, names, mayBeEnd, replies);
    }
    found.addAll(replies);
    return found.isEmpty() ? null : best(found, names);
  }

  /** Zeek's logs have the hosts in orig_h and resp_h, and their ports in orig_p and resp_p. */
  private static boolean isPort(FieldName name) {
    return name.key().endsWith("origp") || name.key().endsWith("respp");
  }

  /** Keeps the search short in a header of thousands of like names. */
  private static List<Integer> firstFew(@Nullable List<Integer> fields) {
    return fields == null ? List.of() : fields.subList(0, Math.min(fields.size(), 20));
  }

  /** Ranks two fields that have the words of a pair by what else they have. Lower is better. */
  private static @Nullable Candidate judge(
      int u, int v, List<FieldName> names, List<String> pair, int order) {
    List<String> restOfU = names.get(u).without(pair.get(0));
    List<String> restOfV = names.get(v).without(pair.get(1));
    boolean same = restOfU.equals(restOfV);
    boolean bare = FILLERS.containsAll(restOfU) && FILLERS.containsAll(restOfV);
    boolean identities =
        !Collections.disjoint(restOfU, IDENTITIES) || !Collections.disjoint(restOfV, IDENTITIES);
    // Ids are safer than names, which two vertices may share.
    int named = restOfU.contains("id") || restOfU.isEmpty() ? 0 : 1;
    if (SUFFIXES.contains(pair)) {
      boolean coordinates = restOfU.isEmpty() && !pair.get(0).equals("a");
      int rank = identities ? 4 + named : restOfU.isEmpty() ? 11 : 6;
      return same && !coordinates ? new Candidate(u, v, Evidence.TWINS, rank, order) : null;
    } else if (LOOSE.contains(pair)) {
      int rank = same && identities ? 4 + named : 8;
      return same || bare ? new Candidate(u, v, Evidence.PAIRED, rank, order) : null;
    } else if (bare && STANDARD.contains(pair)) {
      return new Candidate(u, v, Evidence.STANDARD, same && restOfU.isEmpty() ? 0 : 1, order);
    } else if (bare || (same && identities)) {
      return new Candidate(u, v, Evidence.PAIRED, 2 + named, order);
    } else if (same) {
      return new Candidate(u, v, Evidence.PAIRED, 7, order);
    }
    boolean brief = restOfU.size() <= 2 && restOfV.size() <= 2 && pair.get(0).length() > 1;
    return brief ? new Candidate(u, v, Evidence.TWINS, 10, order) : null;
  }

  /** One name twice, one name with two numbers, or a doer and the one it is done to. */
  private static boolean areTwins(FieldName u, FieldName v) {
    String key = u.key();
    String other = v.key();
    if (key.length() < 3 || Decimals.digits(key) >= 0) {
      return false;
    }
    String stem = key.substring(0, key.length() - 1);
    String doer = u.words().get(0);
    String verb =
        doer.endsWith("er") || doer.endsWith("or") ? doer.substring(0, doer.length() - 2) : "";
    return key.equals(other)
        || other.equals(key + "1")
        || other.equals(key + "2")
        || (key.endsWith("a") && other.equals(stem + "b"))
        || (verb.length() > 2 && (v.has(verb + "ee") || v.has(verb + "ed")));
  }

  /** Pairs a field such as in_reply_to_user_id with the one that it refers to, user_id. */
  private static void addReplies(
      int v, List<FieldName> names, IntPredicate mayBeEnd, List<Candidate> found) {
    FieldName reply = names.get(v);
    if (!reply.hasAny(REPLIES) || reply.hasAny(PROPERTIES) || !mayBeEnd.test(v)) {
      return;
    }
    String rest =
        reply.words().stream()
            .filter(word -> !REPLIES.contains(word) && !word.equals("in") && !word.equals("to"))
            .collect(Collectors.joining());
    // The user who replies is often called the author.
    boolean namedAlike = names.stream().anyMatch(name -> name.key().equals(rest));
    String replier = namedAlike ? rest : rest.replace("user", "author");
    for (int u = 0; u < names.size(); u++) {
      String key = names.get(u).key();
      if (u != v && (rest.isEmpty() ? AUTHORS.contains(key) : key.equals(replier))) {
        found.add(new Candidate(u, v, Evidence.PAIRED, reply.has("id") ? 8 : 9, v));
      }
    }
  }

  private static EndNames best(List<Candidate> found, List<FieldName> names) {
    // The sort is stable, so of equals the leftmost wins. A pair that is worded alike goes first.
    found.sort(
        Comparator.comparingInt(Candidate::rank)
            .thenComparingInt(Candidate::order)
            .thenComparing(it -> !names.get(it.u).last().equals(names.get(it.v).last())));
    Candidate best = found.get(0);
    int rival = -1;
    for (Candidate other : found) {
      boolean close =
          other.rank == best.rank || (best.evidence == Evidence.TWINS && other.rank == 7);
      if (rival < 0
          && close
          && best.rank > 1
          && other.u != best.u
          && other.v != best.v
          && other.u != best.v) {
        rival = other.u;
      }
    }
    return new EndNames(best.u, best.v, best.evidence, rival);
  }

  /** 0 for a word such as source, 1 for one such as target, and otherwise -1. */
  public static int side(String word) {
    return STANDARD.stream().mapToInt(pair -> pair.indexOf(word)).max().orElse(-1);
  }

  private static List<List<String>> pairs(String pairs) {
    List<List<String>> list = new ArrayList<>();
    for (String pair : pairs.split(" ", -1)) {
      list.add(List.of(pair.split("/", -1)));
    }
    return list;
  }
}
