package dev.skein.hil.environment;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.MU;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.EGMFormatReader;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.LazyLoadedGravityFields;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.PVCoordinates;

class ForcesTest {
  /** One turn of a low orbit that passes through the Earth's shadow. */
  private static final String ONE_ORBIT =
      "duration_s: 5700, cycle_hz: 2, output_period_s: 5700, orbit: {semi_major_axis_m: 6.85e6,"
          + " eccentricity: 0.01, inclination_deg: 51.6}, ";

  private static final Almanac ALMANAC = new Almanac(Optional.empty());
  private static final Path SAMPLES = Scenarios.samples().resolve("gravity");

  @Test
  void j2MeetsOrekitsPropagator() {
    Rig rig = new Rig(ONE_ORBIT + "environment: {gravity: j2}").fly();
    assertMeetsOrekit(
        rig, 1e-4, new J2OnlyPerturbation(MU, 6_378_136.3, 1.08262668e-3, ALMANAC.eme2000()));
  }

  @Test
  void allForcesMeetOrekitsPropagator() {
    flyAllForces(SAMPLES, "rough.gfc", 3);
  }

  @ParameterizedTest
  @CsvSource({"JGM3.gfc, 70", "EGM96-truncated-21x21, 21"})
  void allForcesMeetOrekitsPropagatorInPublishedFields(String file, int degree) {
    flyAllForces(Scenarios.publicData().resolve("gravity"), file, degree);
  }

  @Test
  void bothFormatsGiveOneField() {
    assertArrayEquals(inField("rough.gfc").last(0).row(), inField("rough.egm").last(0).row());
    assertEquals("field", inField("rough.egm").configuration.flightGravity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file: rough.gfc, degree: 4 | goes only to degree 3",
        "file: rough.egm, degree: 4 | goes only to degree 3",
        "file: ../orbits/pair.tle | cannot be read as an ICGEM or EGM",
        "file: absent.gfc | there is no file"
      })
  void refusesAFieldThatItCannotGive(String gravity, String message) {
    String scenario = ONE_ORBIT + "environment: {gravity: {" + gravity + "}}";
    Scenarios.assertRefused(message, () -> Scenarios.read(scenario, SAMPLES, new ArrayList<>()));
  }

  @ParameterizedTest
  @CsvSource({
    "rough.egm, 2.000000e-06, NaN", "rough.egm, 2.000000e-06, 2.0", "rough.egm, 3 1, 3 -9",
    "rough.egm, 3 3 7.*, 3 3", "rough.gfc, 3.986004415e14, 4.9028e12",
        "rough.gfc, 6378136.3, 6378.1363",
    "rough.gfc, gfc 3 3 7.*, gfc 3"
  })
  void refusesADamagedField(String file, String pattern, String damage, @TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve(file), Files.readString(SAMPLES.resolve(file)).replaceAll(pattern, damage));
    String scenario = ONE_ORBIT + "environment: {gravity: {file: " + file + "}}";
    Scenarios.assertRefused(
        "gravity.file", () -> Scenarios.read(scenario, folder, new ArrayList<>()));
  }

  @Test
  void anEmptyOriginFeelsNoDrag() {
    Rig rig =
        new Rig(
                "duration_s: 20, orbit: {radius_m: 6.7e6}, navigation: tracker,"
                    + " environment: {drag: true, sun_moon: true}, spacecraft: [{name: a}]")
            .fly();
    Vector3D lag = rig.last(0).position();
    assertTrue(lag.getY() < -1e-4 && Math.abs(lag.getZ()) < 1e-7, lag::toString);
  }

  @Test
  void aCraftThatFallsIsReportedAndTheRunGoesOn() {
    Rig rig =
        new Rig(
                "duration_s: 300, cycle_hz: 1, orbit: {radius_m: 6.5e6}, navigation: tracker,"
                    + " environment: {drag: true, solar_pressure: true},"
                    + " spacecraft: [{name: a, velocity_mps: [-900, 0, 0]}]")
            .fly();
    assertEquals(1, rig.events.size());
    assertTrue(rig.events.get(0).contains("Fell below 100 km"));
  }

  private static Rig inField(String file) {
    String scenario = Scenarios.LEO + ", environment: {gravity: {file: " + file + "}}";
    return new Rig(Scenarios.read(scenario, SAMPLES, new ArrayList<>())).fly();
  }

  private static void flyAllForces(Path folder, String file, int degree) {
    String scenario =
        ONE_ORBIT
            + "environment: {drag: true, sun_moon: true, solar_pressure: true, gravity_gradient: true,"
            + (" gravity: {file: " + file + ", degree: " + degree + "}}");
    DataProvidersManager files = new DataProvidersManager();
    files.addProvider(new DirectoryCrawler(folder.toFile()));
    LazyLoadedGravityFields fields = new LazyLoadedGravityFields(files, ALMANAC.scales().getTT());
    fields.addPotentialCoefficientsReader(
        file.endsWith(".gfc")
            ? new ICGEMFormatReader(file, true)
            : new EGMFormatReader(file, true));
    ExtendedPositionProvider sun = ALMANAC.sun(false);
    assertMeetsOrekit(
        new Rig(Scenarios.read(scenario, folder, new ArrayList<>())).fly(),
        0.01,
        new HolmesFeatherstoneAttractionModel(
            ALMANAC.earth().getBodyFrame(), fields.getNormalizedProvider(degree, degree)),
        new ThirdBodyAttraction(sun, "Sun", Constants.JPL_SSD_SUN_GM),
        new ThirdBodyAttraction(ALMANAC.moon(false), "Moon", Constants.JPL_SSD_MOON_GM),
        new DragForce(new HarrisPriester(sun, ALMANAC.earth()), new IsotropicDrag(1, 2.2)),
        new SolarRadiationPressure(
            sun, ALMANAC.earth(), new IsotropicRadiationSingleCoefficient(1, 1.3)));
  }

  private static void assertMeetsOrekit(Rig rig, double tolerance, ForceModel... forces) {
    NumericalPropagator orekit =
        new NumericalPropagator(new DormandPrince853Integrator(1e-3, 20, 1e-8, 1e-14));
    orekit.setOrbitType(OrbitType.CARTESIAN);
    Arrays.stream(forces).forEach(orekit::addForceModel);
    orekit.setMu(MU);
    CartesianOrbit start =
        new CartesianOrbit(
            new PVCoordinates(rig.truth(0, 0).positionEci(), rig.truth(0, 0).velocityEci()),
            ALMANAC.eme2000(),
            ALMANAC.date(rig.configuration.epoch()),
            MU);
    orekit.setInitialState(new SpacecraftState(start).withMass(100));
    Vector3D expected = orekit.propagate(start.getDate().shiftedBy(5700)).getPosition();
    assertNear(expected, rig.last(0).positionEci(), tolerance);
  }
}
