package dev.cuttree.cli.internal.demo;

import dev.cuttree.kafka.EdgeProducer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * What happens to the demo's graph beside its circles, in rounds. A club meets and later fades, and
 * a ring of accounts that all vouch for each other attaches itself to the club and leaves again.
 */
public final class DemoEpisodes {
  private static final int ROUND = 36;
  private static final int RING_COMES = 3;
  private static final int RING_GOES = 16;
  private static final int RING_MEMBERS = 8;
  private static final int RING_BOND = 2;
  private static final int CLUB_MEMBERS = 60;
  private static final int CLUB_REACH = 9;
  private static final int CLUB_BOND = 12;
  private static final int FADING_STARTS = 7;
  private static final int LEAVING_A_STEP = 10;

  private final EdgeProducer out;
  private final List<Tie> club = new ArrayList<>();
  private final List<Tie> ring = new ArrayList<>();
  private int step;

  /** A tie, which goes when the member with that number does. */
  private record Tie(int member, String u, String v) {}

  public DemoEpisodes(EdgeProducer out) {
    this.out = out;
  }

  /** Sends the events of one step. A new club has friends among the {@code hosts}. */
  public void step(Instant time, List<String> hosts) {
    if (step == 0) {
      foundClub(hosts);
      club.forEach(tie -> out.add(tie.u(), tie.v(), 1, time));
    } else if (step == RING_COMES) {
      plantRing();
      ring.forEach(tie -> out.add(tie.u(), tie.v(), 1, time));
    } else if (step == RING_GOES) {
      leave(ring, 0, time);
    }
    // The last ten members stay until the ring has gone.
    int staying = CLUB_MEMBERS - LEAVING_A_STEP * Math.max(0, step + 1 - FADING_STARTS);
    leave(club, step < RING_GOES ? Math.max(staying, LEAVING_A_STEP) : 0, time);
    step = (step + 1) % ROUND;
  }

  private void foundClub(List<String> hosts) {
    for (int u = 0; u < CLUB_MEMBERS; u++) {
      for (int reach = 1; reach <= CLUB_REACH; reach++) {
        int v = (u + reach) % CLUB_MEMBERS;
        club.add(new Tie(Math.max(u, v), "club" + u, "club" + v));
      }
      if (u < CLUB_BOND) {
        club.add(new Tie(u, "club" + u, hosts.get(u)));
      }
    }
  }

  private void plantRing() {
    for (int u = 0; u < RING_MEMBERS; u++) {
      for (int v = 0; v < u; v++) {
        ring.add(new Tie(u, "ring" + v, "ring" + u));
      }
      if (u < RING_BOND) {
        ring.add(new Tie(u, "ring" + u, "club" + u));
      }
    }
  }

  private void leave(List<Tie> ties, int staying, Instant time) {
    ties.stream()
        .filter(tie -> tie.member() >= staying)
        .forEach(tie -> out.remove(tie.u(), tie.v(), time));
    ties.removeIf(tie -> tie.member() >= staying);
  }
}
