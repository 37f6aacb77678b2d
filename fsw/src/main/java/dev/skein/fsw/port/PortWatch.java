package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.FrameWriter;
import java.util.ArrayList;
import java.util.List;

/** Tells a computer, through its input, what has become of one port. */
@Internal
public final class PortWatch {
  private final PortConnection port;
  private final PortStatus status = new PortStatus();
  private boolean away;
  private long losses;
  private long droppedInput;
  private long droppedOutput;

  public PortWatch(String device, PortConnection port) {
    this.port = port;
    status.device = device;
  }

  /** Call it in each cycle. It does not allocate. */
  public void report(FrameWriter input) {
    long lossesNow = port.losses();
    if (lossesNow > losses && !away) {
      away = true;
      add(input, PortStatus.Change.LOST, 0);
    } else if (away) {
      away = !port.isConnected();
      add(input, away ? PortStatus.Change.AWAY : PortStatus.Change.BACK, 0);
    }
    losses = lossesNow;
    long unread = port.droppedInput() - droppedInput;
    if (unread > 0) {
      droppedInput += unread;
      add(input, PortStatus.Change.INPUT_DROPPED, unread);
    }
    // What a lost port drops is told once, when it is back.
    long unsent = away ? 0 : port.droppedOutput() - droppedOutput;
    if (unsent > 0) {
      droppedOutput += unsent;
      add(input, PortStatus.Change.OUTPUT_DROPPED, unsent);
    }
  }

  /** A sentence for each kind of trouble that the port has had. Any thread may ask. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    long lost = port.losses();
    if (lost > 0) {
      String problem = port.problem();
      all.add(
          "%s was lost or missing %s%s"
              .formatted(
                  port,
                  lost == 1 ? "once" : lost + " times",
                  problem.isEmpty() ? "" : ", and was not back at the end: " + problem));
    }
    if (port.droppedInput() > 0) {
      all.add(
          "%s sent more than the cycles could take: %s bytes were dropped"
              .formatted(port, port.droppedInput()));
    }
    if (port.droppedOutput() > 0) {
      all.add("%s did not get %s bytes written to it".formatted(port, port.droppedOutput()));
    }
    return all;
  }

  private void add(FrameWriter input, PortStatus.Change change, long bytes) {
    status.change = change;
    status.bytes = bytes;
    input.add(PortStatus.KIND, status);
  }
}
