package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Mends a block's flow at the vertices where it is doubted. */
final class OutsideFlow {
  private final Proofs proofs;
  private final DynamicGraph graph;
  private final Blocks blocks;
  private final Flows flows;
  private final SurplusSearch search;
  private final IntArrayList starved = new IntArrayList();

  OutsideFlow(Proofs proofs) {
    this.proofs = proofs;
    graph = proofs.graph;
    blocks = proofs.blocks;
    flows = proofs.flows;
    search = new SurplusSearch(proofs);
  }

  /**
   * Balances the flow everywhere. Vertices that a surplus reaches without getting out lie behind a
   * lighter cut, and join the block.
   */
  void mend(int block, IntArrayList doubted) {
    Int2LongOpenHashMap surplus = new Int2LongOpenHashMap(doubted.size());
    for (int i = 0; i < doubted.size(); i++) {
      int v = doubted.getInt(i);
      if (blocks.mustBalance(v, block) && !surplus.containsKey(v)) {
        surplus.put(v, surplusAt(block, v));
      }
    }
    for (int i = 0; i < doubted.size(); i++) {
      withdraw(block, doubted.getInt(i), surplus);
    }
    for (int i = 0; i < doubted.size(); i++) {
      int v = doubted.getInt(i);
      long amount = surplus.put(v, 0);
      if (amount > 0 && blocks.of(v) != block && !search.drain(block, v, amount)) {
        absorb(block, search.enclosed());
      }
    }
  }

  private long surplusAt(int block, int v) {
    int[] list = graph.list(v);
    long surplus = 0;
    for (int i = 0; i < 2 * graph.degree(v); i += 2) {
      int arc = list[i + 1];
      if (blocks.holds(block, list[i])) {
        surplus += graph.capacity(arc);
      } else if (flows.mayHaveUserFrom(arc, blocks.grade(block))) {
        surplus -= flows.along(block, arc);
      }
    }
    proofs.allowance.scanned(graph.degree(v) + 1L);
    proofs.allowance.check();
    return surplus;
  }

  /** Takes back flow that leaves a vertex but no longer arrives there, as far as it goes. */
  private void withdraw(int block, int start, Int2LongOpenHashMap surplus) {
    starved.push(start);
    while (!starved.isEmpty()) {
      int v = starved.popInt();
      long missing = -surplus.get(v);
      if (missing <= 0) {
        continue;
      }
      surplus.put(v, 0);
      int[] list = graph.list(v);
      for (int i = 0; missing > 0; i += 2) {
        long amount = Math.min(missing, flows.along(block, list[i + 1]));
        proofs.allowance.scanned(1);
        if (amount > 0) {
          flows.push(block, list[i + 1], -amount);
          missing -= amount;
          if (blocks.mustBalance(list[i], block)) {
            surplus.addTo(list[i], -amount);
            starved.push(list[i]);
          }
        }
      }
      proofs.allowance.check();
    }
  }

  /** Every edge out of the enclosed vertices is full, so the other surpluses stay as they are. */
  private void absorb(int block, IntArrayList enclosed) {
    InsideTree.requireMinority(graph, enclosed);
    for (int i = 0; i < enclosed.size(); i++) {
      proofs.doubts.markStale(blocks.of(enclosed.getInt(i)));
      proofs.move(enclosed.getInt(i), block);
      proofs.allowance.check();
    }
    proofs.doubts.markStale(block);
  }
}
