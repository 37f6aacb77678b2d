package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import org.junit.jupiter.api.Test;

class HalfSpacesTest {
  private final HalfSpaces constraints = new HalfSpaces(3);

  @Test
  void aCornerIsReachedFromOutsideBothFaces() {
    constraints.add(new Vec3(1, 0, 0), 1);
    constraints.add(new Vec3(0.6, 0.8, 0), 1.4);
    assertConfined(new Vec3(1, 1, 5), new Vec3(-1, 0, 5), 100);
  }

  @Test
  void theWishGivesWayToTheLimit() {
    constraints.add(new Vec3(1, 0, 0), 3);
    assertConfined(new Vec3(3, 4, 0), new Vec3(0, 100, 0), 5);
  }

  @Test
  void tooLargeANeedGetsAllTheThrust() {
    constraints.add(new Vec3(1, 0, 0), 30);
    assertConfined(new Vec3(5, 0, 0), new Vec3(0, 100, 0), 5);
  }

  @Test
  void opposedNeedsShareTheShortfall() {
    constraints.add(new Vec3(1, 0, 0), 3);
    constraints.add(new Vec3(-1, 0, 0), 1);
    assertConfined(new Vec3(1, 2, 0), new Vec3(-4, 2, 0), 5);
  }

  private void assertConfined(Vec3 expected, Vec3 wish, double limit) {
    constraints.confine(wish, limit);
    assertEquals(0, wish.distance(expected), 1e-6, wish::toString);
  }
}
