package dev.cuttree.cli.internal.demo;

import dev.cuttree.kafka.EdgeProducer;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * A made-up social graph that never settles: a chain of circles of friends. Each circle grows. The
 * oldest strong bond between two circles frays by a tie per step until they split, a new circle
 * then forms at the other end, and in time the oldest one leaves.
 */
public final class DemoGraph {
  private static final List<String> NAMES =
      List.of(
          "ada", "ben", "cy", "dee", "eli", "fay", "gus", "hal", "ida", "jo", "kai", "lu", "max",
          "nia", "oz", "pia", "raj", "sol", "tia", "uma", "vic", "wen", "yan", "zoe");
  private static final int FIRST_CIRCLES = 3;
  private static final int MOST_CIRCLES = 7;
  private static final int FIRST_MEMBERS = 14;
  private static final int MOST_MEMBERS = 45;
  private static final int FRESH_BOND = 7;
  private static final int FRAYED_BOND = 2;
  private static final int WATCHED_BELOW = 5;
  private static final String WATCH = "founders";

  private final EdgeProducer out;
  private final Random random = new Random(1);
  private final List<Circle> circles = new ArrayList<>();
  private int fraying = 1;
  private int people;
  private Instant now = Instant.EPOCH;

  private record Tie(String u, String v) {}

  /** Its bond holds its ties to the circle before it. */
  private record Circle(List<String> members, List<Tie> ties, Deque<Tie> bond) {}

  public DemoGraph(EdgeProducer out) {
    this.out = out;
  }

  /** Sends the events of one step, all at {@code time}. */
  public void step(Instant time) {
    now = time;
    if (circles.isEmpty()) {
      for (int i = 0; i < FIRST_CIRCLES; i++) {
        foundCircle();
      }
      return;
    }
    for (Circle circle : circles) {
      if (circle.members().size() < MOST_MEMBERS) {
        join(circle, 1 + random.nextInt(6));
      }
    }
    Deque<Tie> bond = circles.get(fraying).bond();
    if (bond.size() == FRESH_BOND) {
      List<String> founders = List.of(founder(fraying - 1), founder(fraying));
      out.watch(WATCH, founders, WATCHED_BELOW);
    }
    if (bond.size() > FRAYED_BOND) {
      remove(bond.pop());
    } else {
      fraying++;
      foundCircle();
    }
    if (circles.size() > MOST_CIRCLES) {
      circles.remove(0).ties().forEach(this::remove);
      circles.get(0).bond().forEach(this::remove);
      fraying--;
    }
  }

  /** The members of the newest circle, which stays the longest. */
  public List<String> hosts() {
    return circles.get(circles.size() - 1).members();
  }

  private String founder(int circle) {
    return circles.get(circle).members().get(0);
  }

  private void foundCircle() {
    Circle circle = new Circle(new ArrayList<>(), new ArrayList<>(), new ArrayDeque<>());
    for (int i = 0; i < FIRST_MEMBERS; i++) {
      join(circle, 6);
    }
    if (!circles.isEmpty()) {
      List<String> neighbours = circles.get(circles.size() - 1).members();
      for (int i = 1; i <= FRESH_BOND; i++) {
        circle.bond().push(add(circle.members().get(i), neighbours.get(FIRST_MEMBERS - i)));
      }
    }
    circles.add(circle);
  }

  private void join(Circle circle, int friends) {
    String newcomer = NAMES.get(people % NAMES.size()) + (people / NAMES.size() + 1);
    people++;
    List<String> others = new ArrayList<>(circle.members());
    Collections.shuffle(others, random);
    others.stream().limit(friends).forEach(friend -> circle.ties().add(add(newcomer, friend)));
    circle.members().add(newcomer);
  }

  private Tie add(String u, String v) {
    out.add(u, v, 1, now);
    return new Tie(u, v);
  }

  private void remove(Tie tie) {
    out.remove(tie.u(), tie.v(), now);
  }
}
