package dev.skein.gnc.guidance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.gnc.configuration.Crafts;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.report.SlotReport;
import org.junit.jupiter.api.Test;

class SlotKeeperTest {
  private final ComponentTester<SlotKeeper> test =
      ComponentTester.of(() -> new SlotKeeper(Crafts.ofThree(1)));

  private double alongTrack(int craft) {
    return test.output(c -> c.slots).at(craft, test.time(), new Slot()).positionLvlh.y;
  }

  private void hear(int craft, long movedCycle, double y) {
    SlotMessage news = test.receive(SlotMessage.KIND);
    news.craft = craft;
    news.movedCycle = movedCycle;
    news.positionLvlh.set(0, y, 0);
  }

  @Test
  void aMoveIsReportedOnceToldToBothNeighboursEachSecondAndRemembered() {
    test.command("move-slot x_m=0 y_m=70 z_m=0").run(3).assertEvents("slot-moved");
    assertEquals(1, test.sent(SlotReport.KIND).size());
    assertEquals(2 * 3, test.sent(SlotMessage.KIND).size());
    test.restart().assertNoAllocation();
    assertEquals(70, alongTrack(1));
  }

  @Test
  void theLatestMoveWinsAndNewsOfNoCraftIsIgnored() {
    test.run(1);
    hear(2, 8, -80);
    hear(2, 5, -50);
    hear(3, 9, 1);
    test.step().assertEvents("slot-moved");
    assertEquals(-80, alongTrack(2));
  }

  @Test
  void aNeighboursSlotDriftsFromItsCommandUntilALaterMove() {
    test.run(1);
    MovingSlotMessage news = test.receive(MovingSlotMessage.KIND);
    news.craft = 2;
    news.movedCycle = 5;
    news.motion.fix(new Vec3(0, -80, 0)).drift(new Vec3(0, 2, 0), 0);
    test.run(1);
    assertEquals(-77, alongTrack(2), 1e-12);
    hear(2, 6, -50);
    test.run(1);
    assertEquals(-50, alongTrack(2));
  }

  @Test
  void theFreeFlyerHasNoSlotToMove() {
    ComponentTester.of(() -> new SlotKeeper(Crafts.ofThree(0)))
        .assertRejected("move-slot x_m=0 y_m=1 z_m=0", "free flyer");
  }
}
