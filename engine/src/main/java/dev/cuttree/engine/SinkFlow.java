package dev.cuttree.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A maximum flow from one vertex into the growing sink. */
final class SinkFlow {
  private final int[] firstArc;
  private final int[] endArc;
  private final int[] head;
  private final int[] twin;
  private final long[] residual;
  private final long[] level;
  private final Monitor monitor;

  private final int[] depth;
  private final int[] arcIn;
  private final int[] cursor;
  private final int[] verified;
  private final int[] stack;
  private int[] queue;
  private int queued;
  private int base = 1;
  private int deepest = 1;
  private int epoch;
  private final IntArrayList changed = new IntArrayList();
  private final long[] dirty;
  private int source;
  private long threshold;
  private long missing;
  long work;

  SinkFlow(Network network, long[] residual, long[] level, Monitor monitor) {
    firstArc = network.firstArc;
    endArc = network.endArc;
    head = network.head;
    twin = network.twin;
    this.residual = residual;
    this.level = level;
    this.monitor = monitor;
    int n = network.vertexCount;
    depth = new int[n];
    arcIn = new int[n];
    cursor = new int[n];
    verified = new int[n];
    stack = new int[n];
    queue = new int[n];
    dirty = new long[(network.arcCount() >> 6) + 1];
  }

  long degree(int v) {
    long sum = 0;
    for (int arc = firstArc[v]; arc < endArc[v]; arc++) {
      sum += residual[arc];
    }
    return sum;
  }

  boolean drainsNearby(int v, long k) {
    for (int arc = endArc[v] - 1; arc >= firstArc[v]; arc--) {
      int w = head[arc];
      if (level[w] < k) {
        long left = residual[arc];
        for (int next = firstArc[w]; left > 0; next++) {
          if (head[next] >= v) {
            return false;
          }
          if (level[head[next]] >= k) {
            left -= residual[next];
          }
        }
      }
    }
    return true;
  }

  long run(int v, long degree, long k) {
    source = v;
    threshold = k;
    missing = degree;
    int phases = 0;
    long was;
    do {
      monitor.checkStop();
      was = missing;
      phase(++phases > STRICT);
    } while (missing > 0 && missing < was);
    for (int i = changed.size() - 1; i >= 0; i--) {
      int arc = changed.getInt(i);
      long capacity = (residual[arc] + residual[twin[arc]]) >>> 1;
      residual[arc] = capacity;
      residual[twin[arc]] = capacity;
      dirty[arc >> 6] = 0;
    }
    changed.clear();
    return degree - missing;
  }

  static final int STRICT = 30;

  int[] side() {
    return Arrays.copyOf(queue, queued);
  }

  private void phase(boolean strict) {
    if (deepest > Integer.MAX_VALUE / 2 || epoch > Integer.MAX_VALUE / 2) {
      Arrays.fill(depth, 0);
      Arrays.fill(verified, 0);
      deepest = 1;
      epoch = 0;
    }
    base = deepest + 1;
    deepest = base;
    epoch++;
    depth[source] = base;
    queue[0] = source;
    queued = 1;
    long was = missing;
    for (int taken = 0; taken < queued && missing > 0; taken++) {
      int u = queue[taken];
      if (missing < was) {
        int parent = head[twin[arcIn[u]]];
        if (strict ? !alive(u) : !alive(parent)) {
          if (!strict) {
            depth[u] = 0;
          }
          continue;
        }
      }
      expand(u);
    }
  }

  private void expand(int u) {
    int below = Math.abs(depth[u]) + 1;
    deepest = Math.max(deepest, below);
    int end = endArc[u];
    int arc = firstArc[u];
    for (; arc < end; arc++) {
      int w = head[arc];
      if (Math.abs(depth[w]) >= base || residual[arc] == 0) {
        continue;
      }
      if (level[w] >= threshold) {
        if (!drain(u, arc)) {
          break;
        }
      } else {
        depth[w] = below;
        arcIn[w] = arc;
        cursor[w] = firstArc[w];
        if (queued == queue.length) {
          queue = Arrays.copyOf(queue, 2 * queued);
        }
        queue[queued++] = w;
      }
    }
    work += arc - firstArc[u] + 1;
  }

  private boolean drain(int u, int last) {
    while (residual[last] != 0 && alive(u)) {
      long amount = atMost(missing, residual[last]);
      for (int at = u; at != source; at = head[twin[arcIn[at]]]) {
        amount = atMost(amount, residual[arcIn[at]]);
        work++;
      }
      push(last, amount);
      for (int at = u; at != source; at = head[twin[arcIn[at]]]) {
        push(arcIn[at], amount);
      }
      missing -= amount;
      epoch++;
      if (missing == 0) {
        return false;
      }
    }
    return alive(u);
  }

  private static long atMost(long amount, long unsigned) {
    return unsigned < 0 ? amount : Math.min(amount, unsigned);
  }

  private void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[twin[arc]] += amount;
    if ((dirty[arc >> 6] & (1L << arc)) == 0) {
      dirty[arc >> 6] |= 1L << arc;
      changed.add(arc);
    }
  }

  private boolean alive(int start) {
    if (depth[start] < 0) {
      return false;
    }
    int top = 0;
    int u = start;
    while (u != source && verified[u] != epoch) {
      int parent = head[twin[arcIn[u]]];
      if ((residual[arcIn[u]] != 0 && depth[parent] > 0)) {
        stack[top++] = u;
        u = parent;
      } else if (!adopt(u)) {
        depth[u] = -depth[u];
        if (top == 0) {
          return false;
        }
        u = stack[--top];
      }
    }
    work += top;
    while (top > 0) {
      verified[stack[--top]] = epoch;
    }
    return true;
  }

  private boolean adopt(int u) {
    int above = depth[u] - 1;
    if (above == base) {
      return false;
    }
    for (int arc = cursor[u]; arc < endArc[u]; arc++) {
      if (depth[head[arc]] == above && residual[twin[arc]] != 0) {
        work += arc - cursor[u];
        cursor[u] = arc + 1;
        arcIn[u] = twin[arc];
        return true;
      }
    }
    work += endArc[u] - cursor[u];
    return false;
  }
}
