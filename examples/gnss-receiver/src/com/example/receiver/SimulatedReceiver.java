package com.example.receiver;

import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.framing.Checksum;
import dev.skein.fsw.framing.SyncFraming;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.port.DeviceBytes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A receiver that climbs at 1 m/s. Its bytes reach the driver cut at random places. */
final class SimulatedReceiver implements Plant {
  private final DeviceBytes device = new DeviceBytes(GnssReceiver.DEVICE);
  private final SyncFraming ubx = new SyncFraming(SyncFraming.Layout.UBX, 64);
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private final PlantContext run;
  private final Random random;
  private long second;

  SimulatedReceiver(PlantContext run) {
    this.run = run;
    random = new Random(run.seed());
  }

  @Override
  public void sense(int node, FrameWriter frame) {
    for (; second <= run.time(); second++) {
      sendBinary(0x02, 0x10);
      sendFix();
    }
    byte[] bytes = unsent.toByteArray();
    int cut = run.cycle() == run.lastCycle() ? bytes.length : random.nextInt(bytes.length + 1);
    device.feed(frame, Arrays.copyOf(bytes, cut));
    unsent.reset();
    unsent.write(bytes, cut, bytes.length - cut);
  }

  @Override
  public void advance() {}

  /** It answers a poll with a message of the same class and id. */
  @Override
  public boolean accept(int node, FrameReader packet) {
    byte[] poll = device.take(packet).orElse(new byte[0]);
    if (poll.length >= 4) {
      sendBinary(poll[2], poll[3]);
    }
    return poll.length > 0;
  }

  @Override
  public Map<String, Double> finish() {
    return Map.of();
  }

  private void sendBinary(int messageClass, int id) {
    byte[] message = new byte[48];
    random.nextBytes(message);
    message[2] = (byte) messageClass;
    message[3] = (byte) id;
    ubx.seal(message, message.length);
    unsent.writeBytes(message);
  }

  private void sendFix() {
    String body =
        String.format(
            Locale.ROOT,
            "GPGGA,%02d%02d%02d.00,3330.00000,S,07045.00000,W,1,08,1.0,%d.5,M,30.0,M,,",
            second / 3600 % 24,
            second / 60 % 60,
            second % 60,
            500 + second);
    long sum = Checksum.XOR_8.of(body.getBytes(StandardCharsets.US_ASCII), 0, body.length());
    unsent.writeBytes(
        String.format(Locale.ROOT, "$%s*%02X\r\n", body, sum).getBytes(StandardCharsets.US_ASCII));
  }
}
