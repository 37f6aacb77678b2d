package dev.skein.hil.orbit;

import dev.skein.hil.environment.Gravity;
import dev.skein.hil.geometry.Vector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.utils.PVCoordinates;

/** Carries a state to another time, forward or back, under gravity alone. */
record Coast(Gravity gravity) implements OrdinaryDifferentialEquation {
  static final int LONGEST_DAYS = 30;

  /** In seconds. The integrator refuses a span that is next to nothing. */
  private static final double SHORTEST = 1e-8;

  PVCoordinates carry(PVCoordinates state, double seconds) {
    if (Math.abs(seconds) < SHORTEST) {
      return state;
    }
    Vector3D r = state.getPosition();
    Vector3D v = state.getVelocity();
    double[] start = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
    DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-9, 600, 1e-9, 1e-13);
    integrator.setMaxEvaluations(10_000_000);
    double[] end = integrator.integrate(this, new ODEState(0, start), seconds).getPrimaryState();
    return new PVCoordinates(
        new Vector3D(end[0], end[1], end[2]), new Vector3D(end[3], end[4], end[5]));
  }

  @Override
  public int getDimension() {
    return 6;
  }

  @Override
  public double[] computeDerivatives(double time, double[] state) {
    Vector a = gravity.acceleration(Vector.of(state[0], state[1], state[2]), new Vector());
    return new double[] {state[3], state[4], state[5], a.x, a.y, a.z};
  }
}
