package dev.skein.tools.application;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** An application with no spacecraft in it, on two computers that differ. */
public final class Greenhouse implements Application {
  static final Key<Double> GOAL = Key.of("goal_c", Type.NUMBER, "To hold.").byDefault(20);
  static final Key<Double> OUTSIDE = Key.of("outside_c", Type.NUMBER, "True.").byDefault(5);
  static final Table AIR = Table.of("air", "temperature_c").withUnits("C");

  static final class Value implements Packet {
    double value;

    @Override
    public void layout(Fields fields) {
      value = fields.real("value", "", value);
    }
  }

  static final PacketKind<Value> THERMOMETER =
      new PacketKind<>(Apids.SENSORS, "thermometer", "", Value::new);
  static final PacketKind<Value> HEATER =
      new PacketKind<>(Apids.ACTUATORS, "heater", "", Value::new);

  /** The plant has no such device. */
  static final PacketKind<Value> FAN = new PacketKind<>(Apids.ACTUATORS + 1, "fan", "", Value::new);

  static final class Thermostat extends Component {
    private final QueuedInput<Value> thermometer = receive(THERMOMETER, 1);
    private final PacketOutput<Value> heater = send(HEATER);
    private final Channel error = channel("error", "K", "Below the goal");
    private final Retained off = retainedNumber("off", 0);
    private final double goal;

    Thermostat(double goal) {
      this.goal = goal;
      command(
          "heater-off",
          "Stops heating.",
          command -> {
            off.set(1);
            return Outcome.ACCEPTED;
          });
    }

    @Override
    protected void step(Cycle cycle) {
      for (Value reading = thermometer.poll(); reading != null; reading = thermometer.poll()) {
        error.set(goal - reading.value);
        heater.packet().value = off.get() == 0 ? goal - reading.value : 0;
        heater.send();
      }
    }
  }

  static final class Ventilator extends Component {
    private final PacketOutput<Value> fan = send(FAN);
    private final Channel turns = channel("turns", "", "Cycles so far");

    Ventilator() {
      command("open-vent", "Is only acknowledged.", command -> Outcome.ACCEPTED);
    }

    @Override
    protected void step(Cycle cycle) {
      turns.increment();
      fan.send();
    }
  }

  /** It applies a command the moment that it gets it, as a newcomer's plant would. */
  static final class Air implements Plant {
    private final PlantContext run;
    private final Random noise;
    private final Value packet = new Value();
    private final double outside;
    private double temperature;
    private double heating;

    Air(Section scenario, PlantContext run) {
      this.run = run;
      noise = new Random(run.seed());
      outside = scenario.get(OUTSIDE);
      temperature = outside;
    }

    @Override
    public void sense(int node, FrameWriter frame) {
      if (node == 0) {
        run.log(AIR, node, temperature);
        packet.value = temperature + 0.01 * noise.nextDouble();
        frame.add(THERMOMETER, packet);
      }
    }

    @Override
    public void advance() {
      temperature += (heating - 0.01 * (temperature - outside)) * run.rate().period();
      heating = 0;
      if (temperature > 40) {
        run.fail(0, "overheated", "The air is above 40 C");
      }
    }

    @Override
    public boolean accept(int node, FrameReader command) {
      if (command.apid() == HEATER.apid() && command.decode(packet)) {
        heating = packet.value;
        return true;
      }
      return false;
    }

    @Override
    public Optional<byte[]> display(String run) {
      return Optional.of(new byte[] {-1, '{', 0});
    }

    @Override
    public Map<String, Double> finish() {
      return Map.of("temperature_c", temperature);
    }
  }

  @Override
  public String name() {
    return "greenhouse";
  }

  @Override
  public Keys keys() {
    return Keys.of(GOAL, RunKeys.CYCLE_HZ.byDefault(4));
  }

  @Override
  public Deployment deploy(Section settings, CycleRate rate) {
    return Deployment.of(
        List.of("boiler", "roof"),
        node -> {
          Topology.Builder topology = Topology.at(rate);
          topology
              .group("all", 1, 0, 0.5)
              .add(node == 0 ? new Thermostat(settings.get(GOAL)) : new Ventilator());
          return topology.build();
        });
  }

  @Override
  public PlantSpec plant() {
    return PlantSpec.of(Keys.of(OUTSIDE), Air::new)
        .withMetrics(new MetricSpec("temperature_c", "C"))
        .withTables(AIR)
        .withFailureKinds("overheated");
  }

  /** Writes a jar that offers it, and returns the jar's path. */
  public static Path plugin(Path folder) throws IOException {
    return plugin(folder.resolve("greenhouse.jar"), Greenhouse.class);
  }

  static Path plugin(Path jar, Class<? extends Application> application) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Application.class.getName()));
      out.write(application.getName().getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  /** Writes a scenario of it, and returns the file's path. */
  public static Path scenario(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("warm.yaml"),
        """
        format: 1
        application: greenhouse
        duration_s: 20
        require: {temperature_c: {min: 19, max: 21}}
        dispersions: {outside_c: {uniform: {min: 0, max: 10}}}
        """);
  }
}
