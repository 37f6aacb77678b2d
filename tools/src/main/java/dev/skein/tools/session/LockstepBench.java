package dev.skein.tools.session;

import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.Inbox;
import dev.skein.tools.handshake.Patience;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a bench as fast as its computers answer. It sends a frame again until it is answered, so a
 * lost message or a restarted broker changes nothing but the time taken.
 */
final class LockstepBench implements Worker.Job {
  private static final long RESEND_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Rig rig;
  private final List<Port> ports;
  private final List<Inbox> inboxes;
  private final Patience patience;

  LockstepBench(Rig rig, List<Port> ports, Duration wait) {
    this.rig = rig;
    this.ports = ports;
    inboxes =
        ports.stream().map(port -> new Inbox(port.link(), 0, (frame, at, inTime) -> {})).toList();
    patience = new Patience(wait);
  }

  @Override
  public void run() throws InterruptedException {
    while (!rig.isOver()) {
      long cycle = rig.cycle();

      rig.sense();
      ports.forEach(Port::sendInput);
      rig.bench().advance();
      for (Port port : ports) {
        patience.renew();
        port.accept(awaitOutput(port, cycle));
      }
    }
  }

  private Frame awaitOutput(Port port, long cycle) throws InterruptedException {
    Inbox inbox = inboxes.get(port.craft());
    while (!inbox.take(cycle, RESEND_NANOS)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (patience.isSpent()) {
        throw new LinkException(
            "%s did not answer cycle %s within %s; its computer or the broker has gone"
                .formatted(port.name(), cycle, patience));
      }
      for (Port other : ports.subList(port.craft(), ports.size())) {
        if (!inboxes.get(other.craft()).take(cycle, 0)) {
          other.sendInput();
        }
      }
    }
    return inbox.frame();
  }
}
