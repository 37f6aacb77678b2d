package dev.skein.hil.host;

import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.Inbox;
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
  private final Timeout timeout;

  LockstepBench(Rig rig, List<Port> ports, Duration wait) {
    this.rig = rig;
    this.ports = ports;
    inboxes =
        ports.stream().map(port -> new Inbox(port.link(), 0, (frame, at, inTime) -> {})).toList();
    timeout = new Timeout(wait);
  }

  @Override
  public void run() throws InterruptedException {
    while (!rig.isOver()) {
      long cycle = rig.cycle();

      rig.sense();
      ports.forEach(Port::sendInput);
      rig.advance();
      for (Port port : ports) {
        timeout.renew();
        port.accept(awaitOutput(port, cycle));
      }
    }
  }

  private Frame awaitOutput(Port port, long cycle) throws InterruptedException {
    Inbox inbox = inboxes.get(port.node());
    while (!inbox.take(cycle, RESEND_NANOS)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (timeout.isSpent()) {
        throw new LinkException(
            "%s did not answer cycle %s within %s; its computer or the broker has gone"
                .formatted(port.name(), cycle, timeout));
      }
      for (Port other : ports.subList(port.node(), ports.size())) {
        if (!inboxes.get(other.node()).take(cycle, 0)) {
          other.sendInput();
        }
      }
    }
    return inbox.frame();
  }
}
