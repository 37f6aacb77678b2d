package dev.skein.gnc.navigation.formation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkSumTest {
  private static final double MEAN_MOTION = 1e-3;
  private static final Vec3 PEER = new Vec3(0, 100, 0);

  private final List<Double> gaps = new ArrayList<>();
  private final LinkSum sum =
      new LinkSum(2, 8, 10, new CycleRate(10), (neighbour, gap) -> gaps.add(gap));
  private final OwnState own = new OwnState();
  private final Vec3 position = new Vec3(30, 400, -20);
  private final Vec3 velocity = new Vec3(0.1, -0.2, 0.05);

  /** The truth and the dead reckoning feel the same thrust, which changes in every cycle. */
  private void fly(long from, long to) {
    ClohessyWiltshire cycle = new ClohessyWiltshire().over(MEAN_MOTION, 0.1);
    for (long k = from; k < to; k++) {
      sum.noteOwn(k, own);
      if (k % 10 == 0) {
        link(0, k, 0.01);
        link(1, k, 1);
      }
      Vec3 thrust = new Vec3(0.1 * (k % 3), -0.05, 0.01 * (k % 7));
      cycle.drift(position, velocity, thrust);
      cycle.drift(own.positionLvlh, own.velocityLvlh, thrust);
    }
  }

  private void link(int neighbour, long epoch, double sigma) {
    LinkEstimate link = new LinkEstimate();
    link.valid = true;
    link.epochCycle = epoch;
    link.positionLvlh.setDifference(PEER, position);
    link.velocityLvlh.set(velocity).negate();
    link.positionSigma = sigma;
    sum.noteLink(neighbour, link);
  }

  private boolean hear(int neighbour, long epoch, long now) {
    sum.notePeer(neighbour, new StateMessage().set(epoch, PEER, new Vec3(), 0));
    return sum.solve(neighbour, now, MEAN_MOTION, own);
  }

  @Test
  void statesThatArriveEpochsLateStillGiveThePresentOneExactly() {
    fly(0, 35);
    for (long epoch : new long[] {10, 20}) {
      assertTrue(hear(0, epoch, 35));
      assertEquals(0, own.positionLvlh.distance(position), 1e-10);
      assertEquals(0, own.velocityLvlh.distance(velocity), 1e-12);
    }
  }

  @Test
  void aPathThatKeepsEndingElsewhereIsReportedOnceASpell() {
    // The second path's sigma is 1 m, so the gate is 6 m.
    double[] offsets = {5.9, 7, 7, 0, 8};
    int[] reports = {0, 1, 1, 1, 2};
    long epoch = 0;
    for (int spell = 0; spell < offsets.length; spell++) {
      for (int i = 0; i < 25; i++, epoch += 10) {
        fly(epoch, epoch + 10);
        hear(0, epoch, epoch + 10);
        Vec3 elsewhere = new Vec3(offsets[spell], 0, 0).add(PEER);
        sum.notePeer(1, new StateMessage().set(epoch, elsewhere, new Vec3(), 0));
        sum.solve(1, epoch + 10, MEAN_MOTION, own);
      }
      assertEquals(reports[spell], gaps.size(), "spell " + spell);
    }
    assertEquals(8, gaps.get(1), 1e-9);
  }

  @Test
  void aVaguerPathIsTakenOnlyOnceTheBetterOneHasStopped() {
    fly(0, 45);
    assertTrue(hear(0, 10, 45));
    assertFalse(hear(1, 20, 45));
    assertTrue(hear(1, 40, 45));
    assertTrue(hear(0, 40, 45));
  }
}
