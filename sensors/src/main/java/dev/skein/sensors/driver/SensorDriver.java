package dev.skein.sensors.driver;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Spelling;
import dev.skein.sensors.vehicle.Device;

/**
 * Passes a periodic sensor's plausible samples on, and reports when they stop. Its output is fresh
 * only in a cycle that brought a sample.
 */
public abstract class SensorDriver<P extends Packet> extends Component {
  public final Input<Isolation> isolation = input("isolation", Isolation::new);
  public final Output<P> sample;

  private final Device device;
  private final QueuedInput<P> packets;
  private final SilenceWatch watch;
  private final Channel samples = channel("samples", "", "Samples passed on");
  private final Event implausible = warning("implausible", "Dropped a sample that cannot be right");
  private final Event outage;
  private final Event restored;

  protected SensorDriver(Device device, PacketKind<P> kind, SilenceWatch watch) {
    this.device = device;
    this.watch = watch;
    sample = output("sample", kind.factory());
    packets = receive(kind, 2);
    String name = Spelling.of(device);
    outage = warning(name + "-outage", "The " + name + " has fallen silent");
    restored = info(name + "-restored", "The " + name + " is back");
  }

  /** Whether a working device could have sent this. */
  protected abstract boolean isPlausible(P raw);

  /** The event for a sample that breaks one rule. Call it at start. */
  @Internal
  protected final Event implausibleBecause(String cause) {
    return implausible.because(cause);
  }

  /** Raises the event for a sample that is not plausible. */
  @Internal
  protected void reportImplausible(P raw) {
    implausible.raise();
  }

  protected abstract void convert(P raw, P result);

  @Override
  protected final void step(Cycle cycle) {
    if (isolation.latest().covers(device)) {
      packets.clear();
      return;
    }
    boolean heard = false;
    for (P raw = packets.poll(); raw != null; raw = packets.poll()) {
      if (isPlausible(raw)) {
        convert(raw, sample.write());
        samples.increment();
        heard = true;
      } else {
        reportImplausible(raw);
      }
    }
    SilenceWatch.Change change = watch.update(heard);
    if (change == SilenceWatch.Change.LOST) {
      outage.raise();
    } else if (change == SilenceWatch.Change.RESTORED) {
      restored.raise();
    }
  }
}
