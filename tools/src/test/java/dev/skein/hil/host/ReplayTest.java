package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.Extension;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  @TempDir Path folder;

  /** A component that never returns from cycle 7. */
  public static final class Hang implements Extension {
    @Override
    public String name() {
      return "hang";
    }

    @Override
    public Keys keys() {
      return Keys.of();
    }

    @Override
    public void install(
        Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals) {
      groups.control().add(new Stuck());
    }
  }

  private static final class Stuck extends Component {
    @Override
    protected void step(Cycle cycle) {
      while (cycle.number() == 7 && !Thread.currentThread().isInterrupted()) {
        LockSupport.park();
      }
    }
  }

  @Test
  void changedSettingIsTracedToItsCyclePacketAndField() {
    Path recording = record("run", "--set", "control.start_s=3");
    Cli replay =
        Cli.run("replay", recording, "--set", "control.position_gain=0.01").assertStatus(1);
    assertTrue(
        replay
            .out()
            .matches(
                "(?s).*cycle 30, packet thrusters, field \\w+: recorded [\\d.E-]+ s, replayed [\\d.E-]+ s.*"),
        replay.out());
    Cli later = Cli.run("replay", recording, "--set", "control.start_s=4").assertStatus(1);
    Fixtures.assertSays(later.out(), "cycle 30, packet thrusters", "replayed no such packet");
    Fixtures.assertSays(
        Cli.run("replay", recording, "--set", "seed=2").assertStatus(2).err(), "seed");
  }

  @Test
  void anotherLawIsNotGivenTheRecordedLawsKeys() {
    Path recording = record("run", "--set", "control.start_s=3");
    Cli ring =
        Cli.run("replay", recording, "--set", "control.kg=0.01", "--set", "control.law=ring");
    Fixtures.assertSays(ring.assertStatus(1).out(), "differs at cycle");
    Cli.run("replay", recording, "--set", "control.law=consensus").assertStatus(0);
  }

  @Test
  void packetWithNothingToShowIsCalledZeros() {
    Path quickstart = Flights.ROOT.resolve("scenarios/quickstart.yaml");
    Cli.run(
            "run",
            quickstart,
            "--set",
            "duration_s=1",
            "--set",
            "require=null",
            "--record",
            "--out",
            folder)
        .assertStatus(0);
    Cli none = Cli.run("replay", folder.resolve("left.skr"), "--set", "control.law=none");
    Fixtures.assertSays(none.assertStatus(1).out(), "packet wheels: recorded one of zeros");
  }

  @Test
  void cutFileReplaysAndDamagedFileIsRefused() throws IOException {
    Path recording = record("run");
    byte[] bytes = Files.readAllBytes(recording);
    Files.write(recording, Arrays.copyOf(bytes, bytes.length - 20));
    Cli cut = Cli.run("replay", recording).assertStatus(0);
    Fixtures.assertSays(cut.out(), "identical: 120 cycles", "cut short", "to cycle 119");
    bytes[bytes.length / 2] ^= 1;
    Files.write(recording, bytes);
    Fixtures.assertSays(
        Cli.run("replay", recording).assertStatus(2).err(), "is damaged after byte");
    Fixtures.assertSays(
        Cli.run("replay", Fixtures.PAIR).assertStatus(2).err(), "not a Skein recording");
  }

  @Test
  void recordingHoldsNoSeedStartOrFault() throws IOException {
    Path recording =
        record("run", "--set", "faults=[{kind: reboot, spacecraft: b, from_s: 2, until_s: 4}]");
    try (RecordingReader reader = RecordingReader.open(recording)) {
      String settings = YamlWriter.write(Keys.asMapping(reader.header().configuration()));
      assertFalse(settings.matches("(?s).*\\b(seed|position_m|faults)\\b.*"), settings);
      Fixtures.assertSays(settings, "slot_m");
    }
    Cli.run("replay", recording).assertStatus(0);
  }

  @Test
  void savedParametersOutliveTheRunAndAreRecordedAsInputs() throws IOException {
    Path saved = folder.resolve("saved");
    String set =
        "commands=[{at_s: 1, spacecraft: b, command: set-parameter,"
            + " args: {name: consensus.position_gain, value: 0.01}}]";
    record("first", "--parameters", saved, "--set", set);
    Path restored = record("second", "--parameters", saved);
    record("third");
    String untouched = Fixtures.inMemory(Fixtures.pair()).digest();
    assertNotEquals(untouched, digest("second"));
    assertEquals(untouched, digest("third"));
    Files.delete(saved.resolve("b.parameters"));
    Cli.run("replay", restored).assertStatus(0);
  }

  /** Flight code has moved on since the sample was made, so it is read and not replayed. */
  @Test
  void versionOneStaysReadable() throws IOException {
    try (RecordingReader reader =
        RecordingReader.open(Fixtures.PAIR.resolveSibling("version-1.skr"))) {
      assertEquals("b", reader.header().computer());
      List<String> packets = new ArrayList<>();
      FrameReader at = new FrameReader();
      for (Frame frame = new Frame(); reader.next(frame); ) {
        for (at.start(frame); at.next(); ) {
          PacketLayout layout = reader.header().packet(at.apid()).orElseThrow();
          assertTrue(layout.read(frame, at).isPresent(), layout.name());
          packets.add(frame.cycle() + " " + layout.name());
        }
      }
      assertTrue(packets.containsAll(List.of("0 tracker", "5 thrusters")), packets.toString());
      assertEquals(RecordingReader.Ending.COMPLETE, reader.ending());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"memory", "mqtt"})
  @Timeout(120)
  void watchdogNamesTheHungComponentAndKeepsItsInput(String link) throws IOException {
    Path plugin = folder.resolve("hang.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugin))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      jar.write(Hang.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    Path out = folder.resolve("run");
    Cli run =
        Cli.run(
            "run",
            Fixtures.PAIR,
            "--link",
            link,
            "--plugin",
            plugin,
            "--set",
            "components.hang={}",
            "--watchdog",
            1.5,
            "--record",
            "--out",
            out);
    Fixtures.assertSays(run.assertStatus(1).err(), "The watchdog stopped", "cycle 7", "Stuck.step");
    long lastInput = -1;
    try (RecordingReader reader = RecordingReader.open(out.resolve("a.skr"))) {
      for (Frame frame = new Frame(); reader.next(frame); ) {
        lastInput = frame.cycle();
      }
    }
    assertEquals(7, lastInput);
  }

  private Path record(String out, Object... more) {
    List<Object> words = new ArrayList<>(List.of("run", Fixtures.PAIR, "--record"));
    words.addAll(List.of("--out", folder.resolve(out)));
    words.addAll(List.of(more));
    Cli.run(words.toArray()).assertStatus(0);
    return folder.resolve(out).resolve("b.skr");
  }

  private String digest(String out) throws IOException {
    return Fixtures.json(folder.resolve(out).resolve("summary.json")).get("digest").asText();
  }
}
