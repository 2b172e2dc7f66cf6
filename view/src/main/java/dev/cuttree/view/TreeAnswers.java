package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import dev.cuttree.formats.Scale;
import dev.cuttree.formats.drawing.DendrogramJson;
import dev.cuttree.formats.drawing.Folding;
import dev.cuttree.kafka.TreeVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers that come from a version's cut tree. */
final class TreeAnswers {
  private static final int DEFAULT_ROWS = 100;
  private static final int MAX_ROWS = 140;
  private static final int MAX_SUGGESTIONS = 12;

  record Connectivity(long version, @Nullable Long value) {}

  record Communities(long version, List<List<String>> communities) {}

  private TreeAnswers() {}

  static Connectivity connectivity(Query query) {
    String[] pair = query.pair();
    TreeVersion tree = query.tree();
    long value = tree.connectivity(Query.vertex(tree, pair[0]), Query.vertex(tree, pair[1]));
    return new Connectivity(tree.version(), value);
  }

  static List<Connectivity> history(Query query) {
    String[] pair = query.pair();
    List<Connectivity> history = new ArrayList<>();
    List<TreeVersion> trees = query.graph.trees.oldestFirst();
    for (TreeVersion tree :
        trees.isEmpty() && query.graph.index.newest() > 0 ? List.of(query.tree()) : trees) {
      boolean hasBoth = tree.contains(pair[0]) && tree.contains(pair[1]);
      history.add(
          new Connectivity(tree.version(), hasBoth ? tree.connectivity(pair[0], pair[1]) : null));
    }
    return history;
  }

  static Communities communities(Query query) {
    long k = query.number("k", 0, Long.MAX_VALUE);
    TreeVersion tree = query.tree();
    return new Communities(tree.version(), tree.communities(k));
  }

  static byte[] dendrogram(Query query) throws IOException {
    int rows = query.has("rows") ? (int) query.number("rows", 2, MAX_ROWS) : DEFAULT_ROWS;
    TreeVersion tree = query.tree();
    NamedTree named = new NamedTree(tree.tree(), tree.names()::get, Scale.WHOLE);
    StringWriter json = new StringWriter();
    if (tree.names().isEmpty()) {
      DendrogramJson.write(named, json);
    } else {
      Dendrogram whole = query.graph.dendrogram(tree);
      int top = query.has("node") ? (int) query.number("node", 0, whole.root()) : whole.root();
      int from = query.has("from") ? (int) query.number("from", 0, whole.childCount(top)) : 0;
      DendrogramJson.write(named, Folding.toRows(whole, top, from, rows), json);
    }
    return json.toString().getBytes(UTF_8);
  }

  static List<String> vertices(Query query) {
    String prefix = query.has("prefix") ? query.text("prefix") : "";
    return query.tree().names().stream()
        .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
        .limit(MAX_SUGGESTIONS)
        .sorted()
        .toList();
  }
}
