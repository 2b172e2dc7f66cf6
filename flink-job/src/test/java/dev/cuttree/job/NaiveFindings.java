package dev.cuttree.job;

import dev.cuttree.job.NaiveModel.Published;
import dev.cuttree.job.internal.settings.RuleSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cores, enclaves and erosion, word for word as they are defined, from the whole history. */
final class NaiveFindings {
  record Found(List<Integer> members, long attachment, long cohesion) {}

  private final RuleSettings rules;
  private boolean eroded;

  NaiveFindings(RuleSettings rules) {
    this.rules = rules;
  }

  static int core(TinyGraph graph, long k) {
    return graph.communities(k).stream().mapToInt(List::size).max().orElse(0);
  }

  List<Found> enclaves(TinyGraph graph) {
    List<Found> found = new ArrayList<>();
    addEnclaves(graph, List.copyOf(graph.vertices()), found);
    return found;
  }

  /** Adds the alerts of the last version, each as {@link ModelTest#summary} spells it. */
  void judge(List<Published> versions, List<String> alerts) {
    int version = versions.size();
    Set<Integer> known = new HashSet<>();
    if (version > 1) {
      enclaves(versions.get(version - 2).graph()).forEach(old -> known.addAll(old.members()));
    }
    for (Found it : enclaves(versions.get(version - 1).graph())) {
      if (2 * it.members().stream().filter(known::contains).count() < it.members().size()) {
        alerts.add(
            version + " ENCLAVE " + it.members() + " " + it.attachment() + " " + it.cohesion());
      }
    }
    judgeErosion(versions, alerts);
  }

  private void addEnclaves(TinyGraph graph, List<Integer> set, List<Found> found) {
    if (set.size() < 2) {
      return;
    }
    long lowest = graph.lowest(set);
    List<List<Integer>> pieces =
        graph.classes(lowest + 1).stream().filter(set::containsAll).toList();
    for (List<Integer> piece : pieces) {
      long cohesion = 0;
      while (graph.communities(cohesion + 1).stream()
          .anyMatch(
              it ->
                  it.stream().filter(piece::contains).count()
                      >= Math.max(2, rules.enclaves().size()))) {
        cohesion++;
      }
      if (pieces.stream().anyMatch(other -> other.size() > piece.size())
          && cohesion >= rules.enclaves().ratio().doubleValue() * Math.max(lowest, 1)) {
        found.add(new Found(piece, lowest, cohesion));
      }
      addEnclaves(graph, piece, found);
    }
  }

  private void judgeErosion(List<Published> versions, List<String> alerts) {
    Published now = versions.get(versions.size() - 1);
    double share = rules.erosion().doubleValue();
    boolean recovered = true;
    String worst = null;
    for (int k = 1, mostLost = 0; k <= 4096; k *= 2) {
      int core = core(now.graph(), k);
      int peak = core;
      for (int i = 0; i < versions.size() - 1; i++) {
        if (versions.get(i + 1).windowEnd() > now.windowEnd() - rules.baseline()) {
          peak = Math.max(peak, core(versions.get(i).graph(), k));
        }
      }
      if (peak >= rules.erosionSize()) {
        recovered &= core > (1 + share) / 2 * peak;
        if (core <= share * peak && peak - core > mostLost) {
          mostLost = peak - core;
          worst = k + " " + peak + " " + core;
        }
      }
    }
    if (eroded ? recovered : worst != null) {
      eroded = !eroded;
      alerts.add(versions.size() + " EROSION " + (eroded ? worst : "CLEARED"));
    }
  }
}
