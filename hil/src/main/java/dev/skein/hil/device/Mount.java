package dev.skein.hil.device;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.formation.Member;
import java.time.Instant;
import java.util.List;

/**
 * What a plugin's device has of the craft that it is fitted to. The true state is that of the
 * present cycle, and is copied into the vector given, so a device cannot change it.
 */
public final class Mount {
  private final Carrier craft;
  private final PluginDevice device;
  private final CycleRate rate;
  private final Instant epoch;
  private final List<CommandLatch<?>> latches;

  Mount(
      Carrier craft,
      PluginDevice device,
      CycleRate rate,
      Instant epoch,
      List<CommandLatch<?>> latches) {
    this.craft = craft;
    this.device = device;
    this.rate = rate;
    this.epoch = epoch;
    this.latches = latches;
  }

  /** The craft's name and its true vehicle. */
  public Member member() {
    return craft.member();
  }

  /** {@code rate().time(cycle)} is the time in seconds since the epoch. */
  public CycleRate rate() {
    return rate;
  }

  /** The UTC of time 0. */
  public Instant epoch() {
    return epoch;
  }

  public Vector positionEci(Vector result) {
    return result.set(craft.truth().orbit().positionEci());
  }

  public Vector velocityEci(Vector result) {
    return result.set(craft.truth().orbit().velocityEci());
  }

  public Vector positionLvlh(Vector result) {
    return result.set(craft.truth().positionLvlh());
  }

  /** As seen in the formation frame. */
  public Vector velocityLvlh(Vector result) {
    return result.set(craft.truth().velocityLvlh());
  }

  public Quaternion bodyToEci(Quaternion result) {
    return result.set(craft.truth().body().attitude());
  }

  /** Inertial, in rad/s. */
  public Vector rateBody(Vector result) {
    return result.set(craft.truth().body().rateBody());
  }

  /** Starts a random stream, which the seed, the craft, the device and this name alone decide. */
  public Noise noise(String source) {
    return craft.noise("devices/" + device.type().name() + "/" + source);
  }

  /** Takes a kind of actuator packet for this device. Call it while the model is being made. */
  public <P extends Packet> CommandLatch<P> receive(PacketKind<P> kind) {
    if (!Apids.isActuator(kind.apid())
        || latches.stream().anyMatch(other -> other.apid() == kind.apid())) {
      throw device
          .settings()
          .place()
          .error(
              "the packet %s needs an actuator APID (0x%03X to 0x%03X) that no other device takes, and has 0x%03X"
                  .formatted(
                      Spelling.quote(kind.name()), Apids.ACTUATORS, Apids.PEERS - 1, kind.apid()));
    }
    CommandLatch<P> latch = new CommandLatch<>(kind);
    latches.add(latch);
    return latch;
  }
}
