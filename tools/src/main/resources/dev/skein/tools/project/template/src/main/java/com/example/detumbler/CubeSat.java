package com.example.detumbler;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** The plant: the true spacecraft, with a noisy magnetometer and three torquers that saturate. */
final class CubeSat implements Plant {
  static final Key<Vec3> INERTIA =
      Key.of("inertia_kgm2", Type.vector(Type.number(1e-4, 10)), "Principal moments.").required();
  static final Key<Vec3> TUMBLE =
      Key.of("tumble_degps", Type.vector(Type.number(-30, 30)), "The rate at release.").required();
  static final Key<Double> ALTITUDE =
      Key.of("altitude_m", Type.number(2e5, 2e6), "Of the circular orbit.").required();
  static final Key<Double> INCLINATION =
      Key.of("inclination_deg", Type.number(0, 180), "Of the orbit.").required();
  static final Key<Double> NOISE =
      Key.of("magnetometer_sigma_t", Type.number(0, 1e-4), "Noise on each axis.").byDefault(0);

  static final MetricSpec FINAL_RATE = new MetricSpec("final_rate_degps", "deg/s");
  static final MetricSpec DETUMBLE_TIME = new MetricSpec("detumble_time_s", "s");
  static final Table BODY =
      Table.of("body", "rate_x_degps", "rate_y_degps", "rate_z_degps", "energy_j")
          .withUnits("deg/s", "deg/s", "deg/s", "J");

  static final PlantSpec SPEC =
      PlantSpec.of(Keys.of(INERTIA, TUMBLE, ALTITUDE, INCLINATION, NOISE), CubeSat::new)
          .withMetrics(DETUMBLE_TIME, FINAL_RATE)
          .withTables(BODY);

  private static final double DETUMBLED_DEGPS = 0.5;
  private static final double LONGEST_STEP_S = 0.025;

  private final PlantContext run;
  private final RigidBody body;
  private final EarthField field;
  private final Random random;
  private final double noise;
  private final double maxDipole;
  private final Vec3 dipole = new Vec3();
  private double lastTumbling;

  CubeSat(Section scenario, PlantContext run) {
    this.run = run;
    body = new RigidBody(scenario.get(INERTIA), scenario.get(TUMBLE).scale(Math.toRadians(1)));
    field = new EarthField(scenario.get(ALTITUDE), Math.toRadians(scenario.get(INCLINATION)));
    random = new Random(run.seed());
    noise = scenario.get(NOISE);
    maxDipole = scenario.get(Detumbler.MAX_DIPOLE);
  }

  @Override
  public void sense(int node, FrameWriter frame) {
    Packets.Field reading = new Packets.Field();
    Vec3 error = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    reading.body.set(field.at(run.time())).rotateBack(body.attitude).addScaled(noise, error);
    frame.add(Packets.FIELD, reading);

    Vec3 rate = rateDegps();
    if (rate.norm() > DETUMBLED_DEGPS) {
      lastTumbling = run.time();
    }
    if (run.cycle() % run.rate().roughly(1) == 0) {
      run.log(BODY, node, rate.x, rate.y, rate.z, body.energy());
    }
  }

  @Override
  public void advance() {
    double period = run.rate().period();
    Vec3 midway = field.at(run.time() + period / 2);
    int steps = (int) Math.ceil(period / LONGEST_STEP_S);
    for (int step = 0; step < steps; step++) {
      body.advance(dipole, midway, period / steps);
    }
    // A command lasts one cycle, so a computer that falls silent leaves the torquers off.
    dipole.zero();
  }

  @Override
  public boolean accept(int node, FrameReader packet) {
    Packets.Dipole command = new Packets.Dipole();
    if (packet.apid() != Packets.DIPOLE.apid() || !packet.decode(command)) {
      return false;
    }
    dipole.set(command.body).clamp(maxDipole);
    return true;
  }

  @Override
  public Map<String, Double> finish() {
    Map<String, Double> metrics = new HashMap<>();
    double rate = rateDegps().norm();
    metrics.put(FINAL_RATE.key(), rate);
    // A metric that is left out fails any bound on it.
    if (rate <= DETUMBLED_DEGPS) {
      metrics.put(DETUMBLE_TIME.key(), lastTumbling);
    }
    return metrics;
  }

  private Vec3 rateDegps() {
    return body.rate().scale(Math.toDegrees(1));
  }
}
