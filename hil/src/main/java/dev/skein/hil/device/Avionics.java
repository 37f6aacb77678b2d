package dev.skein.hil.device;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.computer.PowerLine;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.dynamics.Actuators;
import dev.skein.hil.dynamics.Loads;
import dev.skein.hil.equipment.Equipment;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.wheel.WheelCommand;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Everything that one flight computer is wired to. */
public final class Avionics implements Actuators {
  private record Uplinked(int apid, byte[] data) {}

  /** A plugin's device, and its loads through the present cycle. */
  private record FittedDevice(DeviceModel model, Vector forceBody, Vector torqueBody) {}

  /** Further packets from the ground wait for the next frame. */
  private static final int UPLINKS_IN_A_FRAME = 16;

  private final Carrier craft;
  private final Formation formation;
  private final Thrusters thrusters;
  private final Wheels wheels;
  private final Map<Device, Sensor> instruments = new EnumMap<>(Device.class);
  private final RadioPath[] incoming;
  private final RadioPath[] outgoing;

  private final CommandLatch<ThrusterCommand> thrusterCommand;
  private final CommandLatch<WheelCommand> wheelCommand;
  private final List<CommandLatch<?>> latches;
  private final List<FittedDevice> plugins = new ArrayList<>();

  private final Queue<Uplinked> uplinked = new ArrayDeque<>();
  private final PowerLine power = new PowerLine();

  /** The instruments again, to be walked with no garbage. */
  private Sensor[] sensors;

  private final List<DevicePort> externals = new ArrayList<>();
  private final List<ExternalSensor> realSensors = new ArrayList<>();
  private long stimulated = -1;
  private long commanded = -1;

  private Avionics(Equipment equipment, Carrier craft, Sensor navigation, RadioPath[][] radio) {
    this.craft = craft;
    formation = equipment.formation();
    thrusterCommand = new CommandLatch<>(ThrusterCommand.kind(craft.vehicle().thrusters().count()));
    wheelCommand = new CommandLatch<>(WheelCommand.kind(craft.vehicle().wheels().count()));
    latches = new ArrayList<>(List.of(thrusterCommand, wheelCommand));
    thrusters = new Thrusters(craft, formation.rate());
    wheels = new Wheels(craft, formation.rate());
    outgoing = radio[craft.number()];
    instruments.put(formation.usesAff() ? Device.AFF : Device.TRACKER, navigation);
    instruments.put(Device.STAR_TRACKER, new StarTracker(craft, formation.rate()));
    instruments.put(Device.GYRO, new Gyro(craft, formation.rate()));
    if (equipment.has(craft.number(), Device.GNSS)) {
      instruments.put(Device.GNSS, new Gnss(craft));
    }
    instruments.put(Device.WHEELS, wheels);
    sensors = instruments.values().toArray(Sensor[]::new);
    incoming =
        Arrays.stream(formation.links().neighbours(craft.number()))
            .mapToObj(peer -> radio[peer][formation.links().neighbourIndex(peer, craft.number())])
            .toArray(RadioPath[]::new);
  }

  /** Fits out a whole formation, and joins its radios and AFFs along the links. */
  public static Avionics[] fit(
      Equipment equipment, List<Carrier> fleet, CrosslinkSettings crosslink) {
    Formation formation = equipment.formation();
    RadioPath[][] radio = new RadioPath[fleet.size()][];
    for (Carrier sender : fleet) {
      radio[sender.number()] =
          Arrays.stream(formation.links().neighbours(sender.number()))
              .mapToObj(receiver -> new RadioPath(sender, fleet.get(receiver), crosslink))
              .toArray(RadioPath[]::new);
    }
    IntFunction<Sensor> navigation =
        formation.usesAff()
            ? new AffNetwork(formation, fleet)::sensorOf
            : number ->
                new Tracker(
                    fleet.get(number),
                    formation.navigation(),
                    Vector.of(formation.navigation().positionSigma()));
    return fleet.stream()
        .map(craft -> new Avionics(equipment, craft, navigation.apply(craft.number()), radio))
        .toArray(Avionics[]::new);
  }

  /** Fits a plugin's device, before the first cycle. */
  @Internal
  public void add(PluginDevice device, Instant epoch) {
    Mount mount = new Mount(craft, device, formation.rate(), epoch, latches);
    plugins.add(
        new FittedDevice(
            device.type().create(mount, device.settings()), new Vector(), new Vector()));
  }

  /** Puts a real device in place of its model. */
  public void attach(DevicePort port) {
    externals.add(port);
    Device device = port.device().device();
    switch (device) {
      case WHEELS -> wheels.attach(port);
      case THRUSTERS -> thrusters.attach(port);
      default ->
          instruments.computeIfPresent(
              device, (key, model) -> ExternalSensor.inPlaceOf(model, craft, formation, port));
    }
    if (instruments.get(device) instanceof ExternalSensor real) {
      realSensors.add(real);
    }
    sensors = instruments.values().toArray(Sensor[]::new);
  }

  /** How often the real devices have been late. */
  public long missedReplies() {
    return externals.stream().mapToLong(DevicePort::missed).sum();
  }

  /** Raises an event for each thing that has befallen a real device since the last call. */
  @Internal
  public void reportRealDevices(Consumer<EventPacket> events) {
    for (int i = 0; i < externals.size(); i++) {
      externals.get(i).report(events);
    }
  }

  /** Sends the real sensors a cycle's stimulus, once, ahead of {@link #sense}. */
  @Internal
  public void stimulate(long cycle) {
    for (int i = 0; cycle != stimulated && i < realSensors.size(); i++) {
      realSensors.get(i).ask(cycle);
    }
    stimulated = cycle;
  }

  /** Gives the wheels and thrusters a cycle's commands, once, ahead of {@link #actuate}. */
  @Internal
  public void command(long cycle) {
    if (cycle != commanded) {
      commanded = cycle;
      thrusters.command(cycle, thrusterCommand.actingIn(cycle));
      wheels.command(cycle, wheelCommand.actingIn(cycle));
    }
  }

  public boolean isOutOfPropellant() {
    return thrusters.isOutOfPropellant();
  }

  /** Adds a cycle's packets to a sensor frame. The devices work on while the computer is off. */
  public void sense(long cycle, FrameWriter frame) {
    stimulate(cycle);
    power.on = !craft.faults().has(FaultKind.REBOOT, cycle);
    frame.add(PowerLine.KIND, power);
    for (Sensor sensor : sensors) {
      sensor.sense(cycle, frame);
    }
    for (int i = 0; i < plugins.size(); i++) {
      plugins.get(i).model().sense(cycle, frame);
    }
    for (RadioPath path : incoming) {
      path.sense(cycle, frame);
    }
    for (int i = 0; power.on && i < UPLINKS_IN_A_FRAME && !uplinked.isEmpty(); i++) {
      Uplinked packet = uplinked.remove();
      frame.addEncoded(packet.apid(), packet.data(), 0, packet.data().length);
    }
  }

  public void uplink(int apid, byte[] data) {
    uplinked.add(new Uplinked(apid, data.clone()));
  }

  /** Hands the packet that a reader stands at, in an actuator frame, to the device it is for. */
  public void take(Frame frame, FrameReader packet) {
    accept(packet);
  }

  /** As {@link #take}, and says whether there is such a device. */
  @Internal
  public boolean accept(FrameReader packet) {
    Frame frame = packet.frame();
    if (Apids.isPeerMessage(packet.apid())) {
      transmit(frame, packet);
      return true;
    }
    for (int i = 0; i < latches.size(); i++) {
      if (latches.get(i).apid() == packet.apid()) {
        latches.get(i).keep(packet, frame.cycle() + formation.rate().delayCycles());
        return true;
      }
    }
    return false;
  }

  /** Starts the actuators on a cycle, under the frame of the cycle before. */
  public void actuate(long cycle) {
    command(cycle);
    thrusters.begin(cycle);
    wheels.run();
    for (int i = 0; i < plugins.size(); i++) {
      FittedDevice device = plugins.get(i);
      device.model().actuate(cycle, device.forceBody().clear(), device.torqueBody().clear());
    }
  }

  @Override
  public double loadsFrom(double moment, Loads loads) {
    loads.wheelTorqueBody.set(wheels.torqueBody());
    double until = thrusters.loadsFrom(moment, loads);
    for (int i = 0; i < plugins.size(); i++) {
      loads.forceBody.plus(plugins.get(i).forceBody());
      loads.torqueBody.plus(plugins.get(i).torqueBody());
    }
    return until;
  }

  /** The largest mean force of any cycle since the last call. */
  public double takePeakForce() {
    return thrusters.takePeakForce();
  }

  /** The momentum of the fullest wheel. */
  public double wheelMomentum() {
    return wheels.fullest();
  }

  /** Only a neighbour is within the radio's reach. */
  private void transmit(Frame frame, FrameReader packet) {
    if (packet.dataLength() < Short.BYTES) {
      return;
    }
    byte[] bytes = frame.bytes();
    int address =
        (bytes[packet.dataOffset()] & 0xFF) << 8 | (bytes[packet.dataOffset() + 1] & 0xFF);
    int neighbour = formation.links().neighbourIndex(craft.number(), address);
    if (neighbour >= 0) {
      outgoing[neighbour].send(frame, packet, formation.rate().delayCycles());
    }
  }
}
