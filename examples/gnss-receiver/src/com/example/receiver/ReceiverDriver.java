package com.example.receiver;

import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.DeviceStream;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.framing.LineFraming;
import dev.skein.fsw.framing.SyncFraming;
import java.nio.ByteBuffer;

/** Reports the fixes in a stream that mixes NMEA sentences with binary UBX messages. */
final class ReceiverDriver extends Component {
  private final DeviceStream receiver = deviceStream(GnssReceiver.DEVICE);
  private final LineFraming nmea = LineFraming.startingWith('$', 120);
  private final SyncFraming ubx = new SyncFraming(SyncFraming.Layout.UBX, 2048);
  private final GgaSentence gga = new GgaSentence();

  private final Event fix = info("fix", "Fix at {0} deg north, {1} deg east");
  private final Channel fixes = channel("fixes", "", "Fixes so far");
  private final Channel utc = channel("utc", "s", "The last fix's time of day");
  private final Channel latitude = channel("latitude", "deg", "North");
  private final Channel longitude = channel("longitude", "deg", "East");
  private final Channel height = channel("height", "m", "Above mean sea level");
  private final Channel binary = channel("ubx_messages", "", "Sound UBX messages so far");

  ReceiverDriver() {
    byte[] poll = {0, 0, 0x0A, 0x04, 0, 0, 0, 0};
    ubx.seal(poll, poll.length);
    command(
        "poll-version",
        "Asks the receiver for its UBX-MON-VER message.",
        command -> {
          receiver.write(poll);
          return Outcome.ACCEPTED;
        });
  }

  @Override
  protected void step(Cycle cycle) {
    ByteBuffer bytes = receiver.input();
    // Each framing reads all the bytes, and skips the other's as noise.
    bytes.mark();
    while (ubx.next(bytes)) {
      binary.increment();
    }
    bytes.reset();
    while (nmea.next(bytes)) {
      if (gga.read(nmea.message())) {
        report();
      }
    }
  }

  private void report() {
    fix.raise(gga.latitude, gga.longitude);
    fixes.increment();
    utc.set(gga.secondOfDay);
    latitude.set(gga.latitude);
    longitude.set(gga.longitude);
    height.set(gga.height);
  }
}
