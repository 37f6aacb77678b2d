package dev.skein.hil.environment;

import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** Orekit's force models, as an environment switches them on, for one run. */
public final class OrekitForces {
  private final Environment environment;
  private final AbsoluteDate epoch;
  private final Frame eme2000;
  private final OneAxisEllipsoid earth;
  private final ExtendedPositionProvider sun;
  private final SharedAtmosphere atmosphere;
  private final List<ForceModel> attractions = new ArrayList<>();

  /** {@code seconds} is how long the run lasts. */
  public OrekitForces(Environment environment, Instant start, double seconds) {
    this.environment = environment;
    Almanac almanac = environment.almanac().fresh();
    boolean ephemerides = almanac.hasEphemerides(start, seconds);
    epoch = almanac.date(start);
    eme2000 = almanac.eme2000();
    earth = almanac.earth();
    sun = almanac.sun(ephemerides);
    atmosphere = new SharedAtmosphere(sun, earth, epoch);
    environment
        .field()
        .map(field -> new HolmesFeatherstoneAttractionModel(earth.getBodyFrame(), field))
        .ifPresent(attractions::add);
    if (environment.sunAndMoon()) {
      attractions.add(new ThirdBodyAttraction(sun, "Sun", Constants.JPL_SSD_SUN_GM));
      attractions.add(
          new ThirdBodyAttraction(almanac.moon(ephemerides), "Moon", Constants.JPL_SSD_MOON_GM));
    }
  }

  /** On a point with no body, which feels only attraction. */
  public Perturbation onEmptyPoint() {
    return sum(attractions);
  }

  /** On a spacecraft, which drag and sunlight see as a sphere. */
  public Perturbation on(VehicleSpec vehicle) {
    List<ForceModel> models = new ArrayList<>(attractions);
    if (environment.drag()) {
      models.add(
          new DragForce(atmosphere, new IsotropicDrag(vehicle.area(), vehicle.dragCoefficient())));
    }
    if (environment.solarPressure()) {
      models.add(
          new SolarRadiationPressure(
              sun,
              earth,
              new IsotropicRadiationSingleCoefficient(vehicle.area(), vehicle.reflectivity())));
    }
    return sum(models);
  }

  private Perturbation sum(List<ForceModel> models) {
    double[][] parameters =
        models.stream().map(m -> m.getParameters(epoch)).toArray(double[][]::new);
    return (time, position, velocity, mass, result) -> {
      result.clear();
      if (!environment.covers(position)) {
        return;
      }
      Vector3D at = position.toHipparchus();
      SpacecraftState state =
          new SpacecraftState(
                  new AbsolutePVCoordinates(
                      eme2000, epoch.shiftedBy(time), at, velocity.toHipparchus()))
              .withMass(mass);
      for (int i = 0; i < parameters.length; i++) {
        result.plus(Vector.of(models.get(i).acceleration(state, parameters[i])));
      }
      if (environment.field().isPresent()) {
        // The field has its own J2, and Gravity adds another at every step.
        result.minus(Vector.of(environment.gravity().oblateness(at)));
      }
    };
  }
}
