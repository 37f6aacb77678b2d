package dev.skein.fsw.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class MathAgainstHipparchusTest {
  private static Vec3 vector(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static Vector3D theirs(Vec3 v) {
    return new Vector3D(v.x, v.y, v.z);
  }

  private static Rotation theirTurn(Vec3 v) {
    return new Rotation(theirs(v), v.norm(), RotationConvention.VECTOR_OPERATOR);
  }

  @Property(seed = "1")
  void productsTurnVectorsAsHipparchusDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Vec3 a = vector(random);
    Vec3 b = vector(random);
    Vec3 v = vector(random);
    Quat q = new Quat().setRotationVector(a);
    q.setProduct(q, new Quat().setRotationVector(b));
    Vector3D expected = theirTurn(a).applyTo(theirTurn(b).applyTo(theirs(v)));
    assertEquals(0, expected.distance(theirs(v.copy().rotate(q))), 1e-14);
    assertEquals(
        0, expected.distance(theirs(v.copy().transform(new Mat3().setRotation(q)))), 1e-14);
    assertEquals(0, v.copy().rotate(q).rotateBack(q).distance(v), 1e-14);
  }

  @Property(seed = "2")
  void rotationVectorsAndAxesReadBack(@ForAll long seed, @ForAll @IntRange(max = 8) int decades) {
    Random random = new Random(seed);
    Vec3 turn = vector(random).normalize().scale(3.14 * Math.pow(10, -decades));
    Quat q = new Quat().setRotationVector(turn);
    assertEquals(0, q.toRotationVector(new Vec3()).distance(turn), 1e-15 * 4 * turn.norm());
    Quat fromAxes =
        new Quat()
            .setAxes(
                new Vec3(1, 0, 0).rotate(q),
                new Vec3(0, 1, 0).rotate(q),
                new Vec3(0, 0, 1).rotate(q));
    assertEquals(0, new Quat().setRelative(q, fromAxes).toRotationVector(new Vec3()).norm(), 1e-14);
  }

  @Property(seed = "3")
  void aTurnedTensorActsOnTurnedVectorsAndInverts(@ForAll long seed) {
    Random random = new Random(seed);
    Mat3 m = new Mat3().setDiagonal(9, 8, 7);
    for (int row = 0; row < 3; row++) {
      m.row(row).add(vector(random));
    }
    Quat q = new Quat().setRotationVector(vector(random));
    Vec3 v = vector(random);
    Vec3 expected = v.copy().transform(m).rotate(q);
    assertEquals(0, v.copy().rotate(q).transform(m.copy().rotate(q)).distance(expected), 1e-13);
    assertEquals(0, v.copy().transform(m).transform(new Mat3().setInverse(m)).distance(v), 1e-14);
  }

  @Test
  void sineAndCosineAreWithinTwoUlpsOfStrictMath() {
    Random random = new Random(4);
    for (int i = 0; i < 200_000; i++) {
      double angle = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 8));
      double sine = StrictMath.sin(angle);
      double cosine = StrictMath.cos(angle);
      assertEquals(sine, Trig.sin(angle), 2 * Math.ulp(sine));
      assertEquals(cosine, Trig.cos(angle), 2 * Math.ulp(cosine));
    }
  }
}
