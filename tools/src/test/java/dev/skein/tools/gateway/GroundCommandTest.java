package dev.skein.tools.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroundCommandTest {
  private static final int ROUNDS = Integer.getInteger("skein.fuzz.rounds", 20_000);

  private static List<CommandSpec> known;
  private static XtceEncoder xtce;

  @BeforeAll
  static void load(@TempDir Path folder) throws Exception {
    Dictionary dictionary = Flights.shipped("quickstart").dictionary();
    known = dictionary.commands();
    xtce = new XtceEncoder(dictionary, folder);
  }

  private static CommandPacket read(byte[] datagram) {
    return GroundCommand.read(ByteBuffer.wrap(datagram), 77, known);
  }

  /** The same command as the wire page lays it out. */
  private static byte[] inWords(CommandPacket command) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, 0, 0);
    writer.add(CommandPacket.kind(known), command);
    Frame frame = writer.finish();
    return Arrays.copyOfRange(frame.bytes(), 22, frame.length() - 4);
  }

  @Test
  void bothFormsGiveTheCommandThatWasMeant() throws IOException {
    CommandPacket command =
        read(xtce.encode(0, "set-parameter", "consensus.position_gain", 0.1 + 0.2));
    String meant = "set-parameter name=consensus.position_gain value=0.30000000000000004";
    assertEquals(meant, command.summary());
    assertEquals(77, command.id());
    assertEquals(meant, read(inWords(command)).summary());
    assertEquals(
        "isolate device=wheels unit=2", read(xtce.encode(0, "isolate", "wheels", 2)).summary());
  }

  @Test
  void anotherScenariosChoiceSelectsNothing(@TempDir Path folder) throws Exception {
    Argument law = Argument.choice("law", List.of("none", "ring"));
    CommandSpec spec = new CommandSpec("switch-law", "", List.of(law));
    Dictionary.Entry entry =
        new Dictionary.Entry("other", List.of(), List.of(), List.of(spec), List.of());
    XtceEncoder other = new XtceEncoder(new Dictionary(List.of(), List.of(entry)), folder);
    byte[] ring = other.encode(0, "switch-law", "ring");
    assertTrue(
        assertThrows(SettingsException.class, () -> read(ring))
            .getMessage()
            .contains("law is not one of"));
    assertEquals("switch-law law=none", read(other.encode(0, "switch-law", "none")).summary());
  }

  @Test
  void anyDatagramIsASoundCommandOrIsRefusedCheaply() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    seeds.add(xtce.encode(1, "abort"));
    seeds.add(xtce.encode(2, "move-slot", 1.0, -2.0, 3.0));
    seeds.add(xtce.encode(3, "isolate", "thrusters", 5));
    seeds.add(xtce.encode(4, "set-parameter", "consensus.position_gain", 0.05));
    List.copyOf(seeds).forEach(seed -> seeds.add(inWords(read(seed))));
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(12);
    int taken = 0;
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] datagram = damaged(seeds.get(random.nextInt(seeds.size())), random);
      long before = threads.getCurrentThreadAllocatedBytes();
      if (GroundCommand.hasHeader(ByteBuffer.wrap(datagram))) {
        try {
          CommandPacket command = read(datagram);
          assertEquals(Optional.empty(), command.rangeViolation());
          assertEquals(command.summary(), read(inWords(command)).summary());
          taken++;
        } catch (SettingsException e) {
          assertTrue(e.getMessage().length() < 1000, e::getMessage);
          refused++;
        }
      }
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 2 << 20, "round " + round);
    }
    assertTrue(
        taken > ROUNDS / 50 && refused > ROUNDS / 4, taken + " taken, " + refused + " refused");
  }

  private static byte[] damaged(byte[] seed, Random random) {
    int length =
        switch (random.nextInt(40)) {
          case 0 -> random.nextInt(65_508);
          case 1, 2, 3, 4, 5, 6 -> random.nextInt(2 * seed.length);
          default -> seed.length;
        };
    byte[] bytes = Arrays.copyOf(seed, length);
    for (int i = random.nextInt(4); i > 0 && length > 0; i--) {
      int at = random.nextInt(Math.min(length, seed.length));
      int end = Math.min(length, at + 1 + random.nextInt(2));
      Arrays.fill(bytes, at, end, (byte) (random.nextBoolean() ? -1 : random.nextInt()));
    }
    // Most get a true length, so that they reach the fields behind it.
    if (length > 6 && random.nextInt(4) > 0) {
      ByteBuffer.wrap(bytes).putShort(4, (short) (length - 7));
    }
    return bytes;
  }
}
