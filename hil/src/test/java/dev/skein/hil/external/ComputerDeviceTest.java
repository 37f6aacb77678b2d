package dev.skein.hil.external;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.port.Peripheral;
import dev.skein.hil.bench.Rig;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ComputerDeviceTest {
  private static final int GYRO = 0x102;
  private static final int GNSS = 0x103;
  private static final int MOMENTA = 0x105;

  private DatagramSocket device;

  @BeforeEach
  void listen() throws IOException {
    device = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
    device.setSoTimeout(30_000);
  }

  @AfterEach
  void unplug() {
    device.close();
  }

  @Test
  void inLockstepEachCycleTakesAsManySamplesAsTheBenchGave() throws IOException {
    try (Peripheral gyro = open("device: gyro", false)) {
      send(new byte[] {-1, -1, -1}, packet(GYRO, 1, 2, 3), packet(GYRO, 4, 5, 6));
      assertEquals(List.of("102 [1.0, 2.0, 3.0]"), read(gyro.beforeCycle(input(GYRO, 0, 0, 0))));
      assertEquals(List.of("103 [7.0]"), read(gyro.beforeCycle(input(GNSS, 7))));
      assertEquals(List.of("102 [4.0, 5.0, 6.0]"), read(gyro.beforeCycle(input(GYRO, 0, 0, 0))));
      assertTrue(gyro.warnings().get(0).contains("sent 3 bytes that were no"));
    }
  }

  @Test
  void aSilentDeviceEndsLockstepAndGivesNoSampleInRealTime() throws IOException {
    try (Peripheral gyro = open("device: gyro", true)) {
      assertEquals(List.of(), read(gyro.beforeCycle(input(GYRO, 0, 0, 0))));
    }
    try (Peripheral gyro = open("device: gyro, timeout_s: 0.05", false)) {
      String said =
          assertThrows(LinkException.class, () -> gyro.beforeCycle(input(GYRO, 0, 0, 0)))
              .getMessage();
      assertTrue(said.contains("a's gyro on udp://") && said.contains("cycle 0"), said);
    }
  }

  @Test
  void aWheelGivesItsOwnMomentumAndIsSentOnlyItsCommands() throws IOException {
    try (Peripheral wheel = open("device: wheels, unit: 2", false)) {
      send(packet(MOMENTA, 5, 6, 7, 8));
      assertEquals(
          List.of("105 [1.0, 2.0, 7.0, 4.0]"), read(wheel.beforeCycle(input(MOMENTA, 1, 2, 3, 4))));
      FrameWriter output = new FrameWriter().begin(Frame.OUTPUT, 0, 0, 0);
      Rig.fire(output, 0.03, 5);
      Rig.drive(output, 0, 0, 0.25, 0);
      wheel.afterCycle(output.finish());
      DatagramPacket command = receive();
      while (command.getLength() == 0) {
        command = receive();
      }
      assertArrayEquals(
          packet(0x1201, 0, 0, 0.25, 0), Arrays.copyOf(command.getData(), command.getLength()));
    }
  }

  private Peripheral open(String keys, boolean realtime) {
    String port = "'udp://127.0.0.1:" + device.getLocalPort() + "'";
    Attachment attachment =
        AttachmentsTest.read("{at: computer, port: " + port + ", " + keys + "}")
            .attachments()
            .get(0);
    return ComputerDevice.opener(attachment, "a", 10)
        .open(new Peripheral.Host(realtime, Optional.empty(), Topics.of("test"), notice -> {}));
  }

  private DatagramPacket receive() throws IOException {
    DatagramPacket datagram = new DatagramPacket(new byte[512], 512);
    device.receive(datagram);
    return datagram;
  }

  private void send(byte[]... pieces) throws IOException {
    DatagramPacket knock = receive();
    for (byte[] piece : pieces) {
      device.send(new DatagramPacket(piece, piece.length, knock.getSocketAddress()));
    }
  }

  private static byte[] packet(int first, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(6 + 8 * values.length);
    bytes
        .putShort((short) first)
        .putShort((short) 0xC000)
        .putShort((short) (8 * values.length - 1));
    Arrays.stream(values).forEach(bytes::putDouble);
    return bytes.array();
  }

  private static Frame input(int apid, double... values) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, 0, 0);
    writer.addEncoded(apid, packet(apid, values), 6, 8 * values.length);
    return writer.finish();
  }

  private static List<String> read(Frame frame) {
    List<String> packets = new ArrayList<>();
    FrameReader reader = new FrameReader();
    for (reader.start(frame); reader.next(); ) {
      double[] values = new double[reader.dataLength() / 8];
      ByteBuffer.wrap(frame.bytes(), reader.dataOffset(), reader.dataLength())
          .asDoubleBuffer()
          .get(values);
      packets.add(Integer.toHexString(reader.apid()) + " " + Arrays.toString(values));
    }
    return packets;
  }
}
