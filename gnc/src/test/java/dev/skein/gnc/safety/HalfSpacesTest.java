package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HalfSpacesTest {
  private final HalfSpaces constraints = new HalfSpaces(8);

  @Test
  void aCornerIsReachedFromOutsideBothFaces() {
    constraints.clear(100);
    constraints.add(new Vec3(1, 0, 0), 1);
    constraints.add(new Vec3(0.6, 0.8, 0), 1.4);
    assertConfined(new Vec3(1, 1, 5), new Vec3(-1, 0, 5));
  }

  @Test
  void theWishGivesWayToTheLimit() {
    constraints.clear(5);
    constraints.add(new Vec3(1, 0, 0), 3);
    assertConfined(new Vec3(3, 4, 0), new Vec3(0, 100, 0));
  }

  @Test
  void tooLargeANeedGetsAllTheThrust() {
    constraints.clear(5);
    constraints.add(new Vec3(1, 0, 0), 30);
    assertConfined(new Vec3(5, 0, 0), new Vec3(0, 100, 0));
  }

  @Test
  void opposedNeedsShareTheShortfall() {
    constraints.clear(5);
    constraints.add(new Vec3(1, 0, 0), 3);
    constraints.add(new Vec3(-1, 0, 0), 1);
    assertConfined(new Vec3(1, 2, 0), new Vec3(-4, 2, 0));
  }

  @Test
  void aSettledNeedSharesNoShortfall() {
    constraints.clear(5);
    constraints.add(new Vec3(1, 0, 0), 3);
    constraints.settle();
    constraints.add(new Vec3(-1, 0, 0), 1);
    assertConfined(new Vec3(3, 2, 0), new Vec3(-4, 2, 0));
  }

  @Property(tries = 300, seed = "1")
  void noSampleFallsLessShortOrIsAllowedAndNearer(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vec3> normals =
        Stream.generate(() -> draw(random).normalize()).limit(random.nextInt(1, 9)).toList();
    double[] least = random.doubles(normals.size(), -0.9, 0.4).toArray();
    ToDoubleFunction<Vec3> shortfall =
        u -> {
          double worst = 0;
          for (int i = 0; i < least.length; i++) {
            worst = Math.max(worst, least[i] - normals.get(i).dot(u));
          }
          return worst;
        };
    constraints.clear(1);
    for (int i = 0; i < least.length; i++) {
      constraints.add(normals.get(i), least[i]);
    }
    Vec3 wish = draw(random).scale(2);
    Vec3 found = wish.copy();
    constraints.confine(found);

    assertTrue(found.norm() <= 1 + 1e-9);
    for (int i = 0; i < 2000; i++) {
      Vec3 sample = draw(random).scale(Math.pow(10, -(i % 3))).addScaled(i % 2, found);
      if (sample.norm() <= 1) {
        double missed = shortfall.applyAsDouble(sample);
        assertTrue(shortfall.applyAsDouble(found) <= missed + 1e-6);
        assertTrue(missed > 0 || found.distance(wish) <= sample.distance(wish) + 1e-6);
      }
    }
  }

  private static Vec3 draw(Random random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private void assertConfined(Vec3 expected, Vec3 wish) {
    constraints.confine(wish);
    assertEquals(0, wish.distance(expected), 1e-6, wish::toString);
  }
}
