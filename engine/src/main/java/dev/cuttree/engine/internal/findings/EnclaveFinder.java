package dev.cuttree.engine.internal.findings;

import dev.cuttree.engine.Dendrogram;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds enclaves in a dendrogram. A child that is smaller than its largest sibling is a branch, and
 * its parent's level is its attachment. An enclave has less than half the vertices of any enclave
 * around it, so listing all members takes O(n log n).
 *
 * @param size the fewest members of the community that gives a branch its cohesion
 * @param ratio how many times its attachment the cohesion must be
 * @param unit the capacity that stands for 1, which is the least that an attachment counts for
 */
public record EnclaveFinder(int size, BigDecimal ratio, long unit) {
  public static final int DEFAULT_SIZE = 5;
  public static final BigDecimal DEFAULT_RATIO = BigDecimal.valueOf(2);

  public EnclaveFinder(int size, BigDecimal ratio) {
    this(size, ratio, 1);
  }

  /** Reads a ratio as users write it: a plain decimal above 0. */
  public static Optional<BigDecimal> parseRatio(String text) {
    return text.matches("\\d{1,18}(\\.\\d{1,18})?|\\.\\d{1,18}")
        ? Optional.of(new BigDecimal(text)).filter(ratio -> ratio.signum() > 0)
        : Optional.empty();
  }

  /** The enclaves, the most striking first; equals go by their lowest member. */
  public List<Enclave> find(Dendrogram dendrogram) {
    List<Enclave> found = new ArrayList<>();
    int leaves = dendrogram.nodeCount() == 0 ? 0 : dendrogram.size(dendrogram.root());
    // 0 for a node that is too small. Children are numbered before their parents.
    long[] cohesion = new long[dendrogram.nodeCount() - leaves];
    for (int node = leaves; node < dendrogram.nodeCount(); node++) {
      if (dendrogram.size(node) < size) {
        continue;
      }
      long level = dendrogram.level(node);
      int largest = dendrogram.child(node, 0);
      cohesion[node - leaves] = level;
      for (int i = 0; i < dendrogram.childCount(node); i++) {
        int child = dendrogram.child(node, i);
        if (dendrogram.isLeaf(child) || dendrogram.size(child) < size) {
          break;
        }
        long inside = cohesion[child - leaves];
        cohesion[node - leaves] = Math.max(cohesion[node - leaves], inside);
        if (dendrogram.size(child) < dendrogram.size(largest) && accepts(level, inside)) {
          found.add(
              new Enclave(members(dendrogram, child), level, inside, dendrogram.anyLeaf(largest)));
        }
      }
    }
    found.sort(mostStrikingFirst().thenComparingInt(enclave -> enclave.members()[0]));
    return found;
  }

  /** Whether a branch with these figures is an enclave. */
  public boolean accepts(long attachment, long cohesion) {
    BigDecimal least = ratio.multiply(BigDecimal.valueOf(Math.max(attachment, unit)));
    return BigDecimal.valueOf(cohesion).compareTo(least) >= 0;
  }

  /** By falling cohesion over attachment, compared exactly, then by falling size. */
  public Comparator<Enclave> mostStrikingFirst() {
    Comparator<Enclave> byRatio = (a, b) -> crossProduct(b, a).compareTo(crossProduct(a, b));
    return byRatio.thenComparingInt(enclave -> -enclave.size());
  }

  private BigInteger crossProduct(Enclave a, Enclave b) {
    return BigInteger.valueOf(a.cohesion())
        .multiply(BigInteger.valueOf(Math.max(b.attachment(), unit)));
  }

  /** With a stack of its own, since a dendrogram can be as deep as it is large. */
  private static int[] members(Dendrogram dendrogram, int top) {
    int[] members = new int[dendrogram.size(top)];
    IntArrayList open = IntArrayList.of(top);
    for (int count = 0; !open.isEmpty(); ) {
      int node = open.popInt();
      if (dendrogram.isLeaf(node)) {
        members[count++] = node;
      }
      for (int i = 0; i < dendrogram.childCount(node); i++) {
        open.push(dendrogram.child(node, i));
      }
    }
    Arrays.sort(members);
    return members;
  }
}
