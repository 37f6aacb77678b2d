package dev.skein.tools.plugin;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.attitude.AttitudeEstimator;
import dev.skein.gnc.computer.AttitudeEstimatorFactory;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.computer.RelativeNavigationFactory;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.formation.RelativeNavigation;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.hil.device.CommandLatch;
import dev.skein.hil.device.DeviceModel;
import dev.skein.hil.device.DeviceType;
import dev.skein.hil.device.Mount;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.thruster.ThrusterCommand;
import java.util.Locale;

/** Small plugins: a motion-capture sensor, two replacements that read it, and an actuator. */
public final class TestPlugins {
  private TestPlugins() {}

  static final class Pose implements Packet {
    static final PacketKind<Pose> KIND =
        new PacketKind<>(Apids.SENSORS + 0x80, "pose", "The true state", Pose::new);

    final Quat bodyToEci = new Quat();
    final Vec3 rateBody = new Vec3();
    final Vec3 positionLvlh = new Vec3();
    final Vec3 velocityLvlh = new Vec3();

    @Override
    public void layout(Fields fields) {
      fields.quaternion("bodyToEci", bodyToEci);
      fields.vector("rateBody", "rad/s", rateBody);
      fields.vector("positionLvlh", "m", positionLvlh);
      fields.vector("velocityLvlh", "m/s", velocityLvlh);
    }
  }

  static final class Push implements Packet {
    static final PacketKind<Push> KIND =
        new PacketKind<>(Apids.ACTUATORS + 0x80, "push", "A level", Push::new);

    double level;

    @Override
    public void layout(Fields fields) {
      level = fields.real("level", "", level);
    }
  }

  /** A plugin with no keys, named for its class. */
  public abstract static class Named {
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    public Keys keys() {
      return Keys.of();
    }

    public void install(
        Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {}
  }

  /**
   * Reads 1 m too far along x, and 0.02 rad too far about z, so that its use shows in the truth.
   */
  public static final class Camera extends Named implements DeviceType {
    @Override
    public DeviceModel create(Mount mount, Section settings) {
      // The free flyer is the origin, and a law would follow it if it were shifted too.
      Vector shift = Vector.of(mount.member().freeFlying() ? 0 : 1, 0, 0);
      Quaternion offset = new Quaternion().setTurn(Vector.of(0, 0, 0.02));
      return new DeviceModel() {
        @Override
        public void sense(long cycle, FrameWriter frame) {
          Pose pose = new Pose();
          mount.bodyToEci(new Quaternion()).times(offset).into(pose.bodyToEci);
          mount.rateBody(new Vector()).into(pose.rateBody);
          mount.positionLvlh(new Vector()).plus(shift).into(pose.positionLvlh);
          mount.velocityLvlh(new Vector()).into(pose.velocityLvlh);
          frame.add(Pose.KIND, pose);
        }
      };
    }
  }

  /** Takes the attitude from the camera. */
  public static class Attitude extends Named implements Extension, AttitudeEstimatorFactory {
    @Override
    public AttitudeEstimator attitudeEstimator(Craft craft, Section settings, Groups groups) {
      return new AttitudeEstimator() {
        private final QueuedInput<Pose> poses = receive(Pose.KIND, 1);

        @Override
        protected void estimate(Cycle cycle, AttitudeEstimate result) {
          Pose pose = poses.poll();
          result.valid = pose != null;
          if (pose != null) {
            result.bodyToEci.set(pose.bodyToEci);
            result.rateBody.set(pose.rateBody);
          }
        }
      };
    }
  }

  /** Replaces the same part. */
  public static final class Rival extends Attitude {}

  /** Takes the craft's own state from the camera, and knows no links. */
  public static final class Position extends Named implements Extension, RelativeNavigationFactory {
    @Override
    public RelativeNavigation relativeNavigation(Craft craft, Section settings, Groups groups) {
      return groups.navigation().add(new CameraNavigator(craft));
    }
  }

  static final class CameraNavigator extends Component implements RelativeNavigation {
    private final QueuedInput<Pose> poses = receive(Pose.KIND, 1);
    private final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
    private final Output<OwnState> state = output("state", OwnState::new);
    private final Output<LinkEstimates> links;

    CameraNavigator(Craft craft) {
      links = output("links", () -> new LinkEstimates(craft.degree()));
    }

    @Override
    public Output<OwnState> state() {
      return state;
    }

    @Override
    public Output<LinkEstimates> links() {
      return links;
    }

    @Override
    public void connect(Topology.Builder topology, Signals signals) {
      topology.connect(signals.attitude(), attitude);
    }

    @Override
    protected void step(Cycle cycle) {
      links.write();
      OwnState own = state.write();
      Pose pose = poses.poll();
      own.valid = pose != null && attitude.latest().valid;
      if (pose != null) {
        own.measuredCycle = cycle.number();
        own.measuredPositionLvlh.set(own.positionLvlh.set(pose.positionLvlh));
        own.velocityLvlh.set(pose.velocityLvlh);
      }
    }
  }

  /** Both halves of an actuator: 2 N along z and 0.01 N m about z, asked for in ten cycles. */
  public static final class Jet extends Named implements Extension, DeviceType {
    @Override
    public DeviceModel create(Mount mount, Section settings) {
      CommandLatch<Push> command = mount.receive(Push.KIND);
      return new DeviceModel() {
        @Override
        public void actuate(long cycle, Vector forceBody, Vector torqueBody) {
          Push push = command.actingIn(cycle);
          if (push != null) {
            forceBody.z = 2 * push.level;
            torqueBody.z = 0.01 * push.level;
          }
        }
      };
    }

    @Override
    public void install(
        Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
      groups
          .actuation()
          .add(
              "jetDriver",
              new Component() {
                private final PacketOutput<Push> out = send(Push.KIND);

                @Override
                protected void step(Cycle cycle) {
                  if (craft.self() == 1 && cycle.number() < 10) {
                    out.packet().level = 1;
                    out.send();
                  }
                }
              });
    }
  }

  /** Claims the thrusters' packet. */
  public static final class Usurper extends Named implements DeviceType {
    @Override
    public DeviceModel create(Mount mount, Section settings) {
      mount.receive(ThrusterCommand.KIND);
      return new DeviceModel() {};
    }
  }
}
