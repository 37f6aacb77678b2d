package dev.skein.tools.attitude;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * One craft on the bench, flown by attitude determination and actuation under a scripted demand.
 */
final class Rig implements BenchObserver {
  static final String ORBIT = "orbit={radius_m: 6978137, inclination_deg: 97.8}";
  static final String IDEAL = "vehicle.hardware=ideal";

  private static final String SCENARIO =
      """
      format: 1
      duration_s: 100000
      vehicle: {hardware: flight}
      spacecraft: [{name: a}]
      navigation: {source: tracker}
      control: {law: none}
      """;

  final Demand demand = new Demand();
  final Isolation isolation = new Isolation();
  final List<Flights.Raised> events = new ArrayList<>();
  boolean demanding = true;
  boolean frameKnown = true;

  // Both by cycle: the frames that never reach the computer, and those that never leave it.
  LongPredicate losesInput = cycle -> false;
  LongPredicate losesOutput = cycle -> false;

  private final Craft craft;
  private final Bench bench;
  private final FlightComputer computer;
  private final FrameWriter sensors = new FrameWriter();
  private final FrameWriter actuators = new FrameWriter();
  private final FormationFrame frame = new FormationFrame();
  private Pilot pilot = new Pilot(this);
  private double[] truth = new double[0];
  private boolean started;

  /** Takes changes to the scenario as {@code --set} does. */
  Rig(String... changes) {
    double period = Flights.parse(SCENARIO, changes).flight().rate().period();
    Scenario scenario = Flights.parse(SCENARIO + "output_period_s: " + period, changes);
    craft = new Craft(scenario.flight(), 0);
    demand.coast();
    demand.translating = true;
    bench = new Bench(scenario.bench(), this);
    computer = new FlightComputer(this::boot);
  }

  static String fault(String fields) {
    return "faults=[{spacecraft: a, " + fields + "}]";
  }

  private Topology boot() {
    pilot = new Pilot(this);
    return pilot.wire(craft);
  }

  /** Flies on until the computer has run the cycle at a time. */
  Rig flyTo(double time) {
    return flyTo(time, () -> {});
  }

  Rig flyTo(double time, Runnable afterEachCycle) {
    while (!started || time() < time - 1e-9) {
      step();
      afterEachCycle.run();
    }
    return this;
  }

  private void step() {
    if (started) {
      bench.advance();
    }
    started = true;
    long cycle = bench.cycle();
    bench.sense(0, sensors.begin(Frame.INPUT, 0, 0, cycle));
    if (!losesInput.test(cycle)) {
      computer.run(sensors.finish(), actuators.begin(Frame.OUTPUT, 0, 0, cycle));
      if (!losesOutput.test(cycle)) {
        bench.accept(0, actuators.finish());
      }
    }
  }

  double time() {
    return craft.rate().time(bench.cycle());
  }

  AttitudeEstimate estimate() {
    return pilot.attitude.latest();
  }

  CommandedThrust thrust() {
    return pilot.thrust.latest();
  }

  boolean isRecovering() {
    return pilot.status.latest().recovering;
  }

  Vec3 velocityEci() {
    return vector("eci_vx_mps");
  }

  double deltaV() {
    return truth[TruthRow.COLUMNS.indexOf("delta_v_mps")];
  }

  Vec3 rateBody() {
    return vector("wx_radps");
  }

  Quat bodyToEci() {
    Vec3 v = vector("qx");
    return new Quat(v.x, v.y, v.z, truth[TruthRow.COLUMNS.indexOf("qw")]);
  }

  double pointingErrorDeg() {
    writeFrame(frame);
    Quat wanted = new Quat().setProduct(frame.lvlhToEci, demand.bodyToLvlh);
    return Math.toDegrees(
        wanted.setRelative(wanted, bodyToEci()).toRotationVector(new Vec3()).norm());
  }

  Vec3 knowledgeErrorBody() {
    return new Quat().setRelative(estimate().bodyToEci, bodyToEci()).toRotationVector(new Vec3());
  }

  /** The attitude error's square, normalised by the covariance: 3 on average if that is honest. */
  double nees() {
    Vec3 error = knowledgeErrorBody();
    return error.dot(error.copy().transform(new Mat3().setInverse(estimate().covarianceBody)));
  }

  List<Flights.Raised> events(String name) {
    return events.stream().filter(event -> event.name().equals(name)).toList();
  }

  /** The names of the warnings and errors, in order. */
  List<String> alarms() {
    return events.stream()
        .filter(event -> event.severity() != Severity.INFO)
        .map(Flights.Raised::name)
        .toList();
  }

  /** In orbit, the frame is the craft's own, as for a free flyer. */
  void writeFrame(FormationFrame result) {
    if (craft.configuration().inOrbit()) {
      result.follow(craft.configuration().gravity(), vector("eci_x_m"), velocityEci());
    }
    result.valid = frameKnown;
  }

  @Override
  public void truth(TruthRow row) {
    truth = row.values();
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    if (!event.component.equals("bench")) {
      events.add(
          new Flights.Raised(
              time, spacecraft, event.severity, event.component, event.name, event.text()));
    }
  }

  private Vec3 vector(String firstColumn) {
    int first = TruthRow.COLUMNS.indexOf(firstColumn);
    return new Vec3(truth[first], truth[first + 1], truth[first + 2]);
  }
}
