package dev.skein.fsw.port;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.DeviceStream;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.framing.LineFraming;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PortTest {
  private static final byte[] PING = "ping\n".getBytes(US_ASCII);

  /** It echoes, behind a link that it replaces. */
  private static final String TERMINAL =
      """
      import os, pty, sys, tty
      master, terminal = pty.openpty()
      tty.setraw(terminal)
      os.symlink(os.ttyname(terminal), sys.argv[1] + ".new")
      os.replace(sys.argv[1] + ".new", sys.argv[1])
      print(flush=True)
      while True:
          os.write(master, os.read(master, 4096))
      """;

  private static final class Pinger extends Component {
    final DeviceStream device = deviceStream("echo");
    final LineFraming lines = new LineFraming(16);
    int echoes;

    @Override
    protected void step(Cycle cycle) {
      while (lines.next(device.input())) {
        echoes += lines.message().limit() == PING.length - 1 ? 1 : 0;
      }
      device.write(PING);
    }
  }

  /** A computer on one port, whose bench goes on feeding the same device. */
  private static final class Computer {
    final Pinger pinger = new Pinger();
    final List<String> events = new ArrayList<>();
    final Station station;
    private final FrameWriter input = new FrameWriter();
    private final FrameReader reader = new FrameReader();
    private final DeviceBytes simulated = new DeviceBytes("echo");
    private long cycle;

    Computer(Peripheral port) {
      Topology.Builder topology = Topology.at(new CycleRate(10));
      topology.group("all", 1, 0, 1).add("pinger", pinger);
      station = new Station(new FlightComputer(topology::build), frame -> {});
      station.attach(List.of(port));
    }

    void cycle() throws InterruptedException {
      simulated.feed(input.begin(Frame.INPUT, 0, 0, cycle++), PING);
      for (reader.start(station.answer(input.finish())); reader.next(); ) {
        if (reader.apid() == EventPacket.KIND.apid()) {
          EventPacket event = new EventPacket();
          assertTrue(reader.decode(event));
          events.add(event.name + " " + event.subject);
        }
      }
      Thread.sleep(1);
    }

    void until(BooleanSupplier done) throws InterruptedException {
      while (!done.getAsBoolean()) {
        cycle();
      }
    }

    /** The least of several windows, as the JVM itself allocates now and then. */
    long allocation(boolean withEchoes) throws InterruptedException {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long least = Long.MAX_VALUE;
      for (int window = 0; window < 8 && least > 0; window++) {
        int goal = pinger.echoes + (withEchoes ? 50 : 0);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100 || pinger.echoes < goal; i++) {
          cycle();
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      return least;
    }
  }

  private static Process plugIn(Path link) throws IOException {
    Process device = new ProcessBuilder("python3", "-c", TERMINAL, link.toString()).start();
    assertEquals('\n', device.getInputStream().read());
    return device;
  }

  private static PortConnection open(String address) {
    return PortConnection.open(PortAddress.parse(address), "echo", notice -> {});
  }

  private static void await(BooleanSupplier done) throws InterruptedException {
    while (!done.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  @Test
  void aSerialDeviceIsUnpluggedAndComesBackAndNoCycleAllocates(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path link = folder.resolve("tty");
    Process device = plugIn(link);
    try (StreamPort port = new StreamPort("echo", open("serial:" + link + "?baud=9600"), 1)) {
      Computer computer = new Computer(port);
      assertEquals(0, computer.allocation(true));
      assertEquals(List.of(), computer.events);

      device.destroy();
      computer.until(() -> !computer.pinger.device.isConnected());
      computer.cycle();
      int echoes = computer.pinger.echoes;
      assertEquals(0, computer.allocation(false));
      assertEquals(echoes, computer.pinger.echoes, "The plant's bytes must not stand in");
      assertFalse(computer.pinger.device.isConnected());

      device = plugIn(link);
      computer.until(() -> computer.pinger.echoes > echoes && computer.events.size() > 2);
      assertEquals(
          List.of("port-lost echo", "port-back echo", "port-output-dropped echo"),
          computer.events.subList(0, 3));
      assertTrue(port.warnings().get(0).contains("?baud=9600 was lost or missing once"));
    } finally {
      device.destroy();
    }
  }

  @Test
  void aUdpDeviceLearnsWhereToSendAndIsMissedWhenItGoes() throws IOException, InterruptedException {
    DatagramSocket device = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    try (PortConnection port = open("udp://127.0.0.1:" + device.getLocalPort())) {
      DatagramPacket heard = new DatagramPacket(new byte[64], 64);
      try (device) {
        device.setSoTimeout(60_000);
        device.receive(heard);
        assertEquals(0, heard.getLength());
        assertTrue(heard.getAddress().isLoopbackAddress());
        device.send(new DatagramPacket(PING, PING.length, heard.getSocketAddress()));
        port.awaitInput(Long.MAX_VALUE / 2);
        byte[] read = new byte[PING.length];
        assertEquals(PING.length, port.read(read, 0, read.length));
        assertArrayEquals(PING, read);
        assertTrue(port.write(PING, 1, 3));
        while (heard.getLength() == 0) {
          heard.setLength(64);
          device.receive(heard);
        }
        assertEquals("ing", new String(heard.getData(), 0, heard.getLength(), US_ASCII));
      }
      await(() -> port.losses() == 1);
      assertEquals("nothing listens there", port.problem());
    }
  }

  @Test
  void aFloodAndAStuckDeviceAreCountedAndBlockNothing() throws InterruptedException {
    Semaphore stuck = new Semaphore(0);
    Transport flooding =
        new Transport() {
          private int reads;

          @Override
          public int read(byte[] into) {
            if (reads++ < 40) {
              return 50_000;
            }
            stuck.acquireUninterruptibly();
            return 0;
          }

          @Override
          public void write(byte[] bytes, int count) {
            stuck.acquireUninterruptibly();
          }

          @Override
          public void close() {}
        };
    PortConnection connection = new PortConnection("echo", () -> flooding, notice -> {}).start();
    try (StreamPort port = new StreamPort("echo", connection, 1)) {
      await(() -> connection.droppedInput() == 20 * 50_000);
      byte[] bytes = new byte[60_000];
      while (connection.write(bytes, 0, bytes.length)) {
        assertEquals(0, connection.droppedOutput());
      }
      Computer computer = new Computer(port);
      computer.cycle();
      assertEquals(List.of("port-input-dropped echo", "port-output-dropped echo"), computer.events);
      assertTrue(port.warnings().get(0).contains("1000000 bytes"));
      stuck.release(Integer.MAX_VALUE);
    }
  }

  @Test
  void outputIsHeldForTheDelayAndOutlivesSkippedCycles() {
    PortConnection connection =
        new PortConnection(
                "echo",
                () -> {
                  throw new IOException("absent");
                },
                notice -> {})
            .start();
    try (StreamPort port = new StreamPort("echo", connection, 3)) {
      DeviceBytes packets = new DeviceBytes("echo");
      FrameWriter output = new FrameWriter();
      List<Long> released = new ArrayList<>();
      int size = 1;
      for (long cycle : new long[] {0, 1, 2, 3, 9, 10, 11}) {
        output.begin(Frame.OUTPUT, 0, 0, cycle);
        packets.add(output, DeviceBytes.TO_DEVICE, new byte[size], 0, size);
        port.afterCycle(output.finish());
        released.add(connection.droppedOutput());
        size *= 2;
      }
      assertEquals(List.of(0L, 0L, 1L, 3L, 15L, 15L, 31L), released);
    }
  }

  @Test
  void theQueueKeepsEveryByteInOrderAcrossItsEnd() {
    Random random = new Random(1);
    byte[] sent = new byte[50_000];
    random.nextBytes(sent);
    byte[] taken = new byte[sent.length];
    ByteQueue queue = new ByteQueue(37);
    for (int in = 0, out = 0; out < sent.length; ) {
      int count = Math.min(sent.length - in, random.nextInt(30));
      in += queue.offer(sent, in, count) ? count : 0;
      out += queue.poll(taken, out, 1 + random.nextInt(20));
    }
    assertArrayEquals(sent, taken);
  }

  @Test
  void addressesAreLoopbackUnlessToldAndABadOneSaysWhy() {
    assertEquals("udp://?listen=127.0.0.1:9", PortAddress.parse("udp://?listen=9").toString());
    assertEquals("udp://[::1]:9", PortAddress.parse("udp://[::1]:9").toString());
    assertEquals(new PortAddress.Serial("COM3", 115_200), PortAddress.parse("serial:COM3"));
    for (String bad :
        List.of(
            "",
            "tcp://a:1",
            "udp://",
            "udp://a",
            "udp://a:0",
            "udp://a:65536",
            "serial:",
            "serial:a?baud=0",
            "serial:a?parity=odd")) {
      assertThrows(IllegalArgumentException.class, () -> PortAddress.parse(bad), bad);
    }
  }

  @Test
  void aDriverIsTestedWithNoPortAndLosesOnlyWhatItHasNoRoomFor() {
    ComponentTester<Pinger> test = ComponentTester.of(Pinger::new);
    test.feed("echo", Arrays.copyOf(PING, 2)).step();
    test.feed("echo", Arrays.copyOfRange(PING, 2, 5)).step().assertEvents();
    assertEquals(1, test.component().echoes);
    assertEquals("ping\nping\n", new String(test.written("echo"), US_ASCII));
    test.feed("echo", new byte[(1 << 16) + 7]).step();
    assertEquals("Dropped 7 bytes from echo, unread", test.events().get(0).text());
  }
}
