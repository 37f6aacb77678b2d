package dev.skein.hil.geometry;

import static dev.skein.hil.bench.Rig.assertNear;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

class GeometryTest {
  @Property(tries = 200, seed = "1")
  void rotationsAgreeWithHipparchus(@ForAll long seed) {
    Random random = new Random(seed);
    Vector first = turn(random);
    Vector second = turn(random);
    Vector v = turn(random).toUnit();
    Quaternion both = new Quaternion().setTurn(first).times(new Quaternion().setTurn(second));
    Matrix matrix = new Matrix().set(both);
    Rotation expected = rotation(first).applyTo(rotation(second));

    assertNear(expected.applyTo(v.toHipparchus()), v.copy().apply(matrix).toHipparchus(), 1e-14);
    assertNear(
        expected.applyInverseTo(v.toHipparchus()),
        v.copy().applyTransposed(matrix).toHipparchus(),
        1e-14);
    assertEquals(0, new Matrix().set(Quaternion.of(matrix)).halfAngleSine(matrix), 1e-12);
    assertEquals(Math.sin(expected.getAngle() / 2), matrix.halfAngleSine(new Matrix()), 1e-14);
    assertNear(
        Vector3D.crossProduct(first.toHipparchus(), v.toHipparchus()),
        first.copy().cross(v).toHipparchus(),
        1e-14);
  }

  @Property(tries = 200, seed = "2")
  void aTurnOfAnySizeComesBackFromEitherQuaternion(@ForAll long seed, @ForAll boolean negated) {
    Vector turn = turn(new Random(seed));
    Vector back = new Quaternion().setTurn(turn).times(negated ? -1 : 1).turn(new Vector());
    assertEquals(0, back.distance(turn), 2e-15 * turn.length());
  }

  private static Vector turn(Random random) {
    return Vector.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .toUnit()
        .times(3 * Math.pow(10, -4 * random.nextDouble()));
  }

  private static Rotation rotation(Vector turn) {
    return new Rotation(turn.toHipparchus(), turn.length(), RotationConvention.VECTOR_OPERATOR);
  }
}
