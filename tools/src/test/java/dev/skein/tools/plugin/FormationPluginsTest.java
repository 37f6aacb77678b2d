package dev.skein.tools.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.gnc.computer.Extension;
import dev.skein.hil.device.DeviceType;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flies {@link TestPlugins} from the command line, in deep space, where closed forms hold. */
class FormationPluginsTest {
  private static final String PAIR =
      """
      format: 1
      vehicle: {hardware: ideal, mass_kg: 100, inertia_kgm2: [10, 10, 10]}
      navigation: tracker
      spacecraft:
        - {name: a, free_flying: true}
        - {name: b, position_m: [0, 50, 0], slot_m: [0, 50, 0]}
      """;
  private static final String COAST = "duration_s: 3\ncontrol: {law: none}\n";

  @TempDir Path folder;
  private Path jar;

  /** The classes are on the class path already, so the jar only lists them. */
  @BeforeEach
  void listServices() throws IOException {
    jar = folder.resolve("plugins.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> service : List.of(Extension.class, DeviceType.class)) {
        out.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
        for (Class<?> plugin : TestPlugins.class.getClasses()) {
          if (service.isAssignableFrom(plugin)) {
            out.write((plugin.getName() + "\n").getBytes(StandardCharsets.UTF_8));
          }
        }
      }
    }
  }

  private Cli fly(String more) throws IOException {
    Path scenario = Files.writeString(folder.resolve("pair.yaml"), PAIR + more);
    return Cli.run("run", scenario, "--plugin", jar, "--out", folder.resolve("run"), "--record");
  }

  private double truthOfB(int second, String column) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("run/truth.csv"));
    String row =
        rows.stream().filter(each -> each.startsWith(second + ".0,b,")).findFirst().orElseThrow();
    return Double.parseDouble(
        row.split(",", -1)[List.of(rows.get(0).split(",", -1)).indexOf(column)]);
  }

  @Test
  void anActuatorGivesItsImpulseFromTheNextCycle() throws IOException {
    Cli run = fly(COAST + "devices: {jet: {}}\ncomponents: {jet: {}}").assertStatus(0);
    assertFalse((run.out() + run.err()).contains("No device"), run.toString());
    assertEquals(2 * 0.9 / 100, truthOfB(1, "vz_mps"), 1e-12);
    assertEquals(2 * 1.0 / 100, truthOfB(3, "vz_mps"), 1e-12);
    assertEquals(0.01 * 1.0 / 10, truthOfB(3, "wz_radps"), 1e-12);
  }

  @Test
  void aPacketThatNoDeviceTakesIsWarnedOfAndDoesNothing() throws IOException {
    Cli run = fly(COAST + "components: {jet: {}}").assertStatus(0);
    assertTrue(
        (run.out() + run.err())
            .contains("takes the actuator packet 'push' (APID 0x280) that b sends"),
        run.toString());
    assertEquals(0, truthOfB(3, "vz_mps"), 0);
  }

  @Test
  void aDeviceCannotTakeAnothersPacket() throws IOException {
    String error = fly(COAST + "devices: {usurper: {}}").assertStatus(2).err();
    assertTrue(error.contains("devices.usurper") && error.contains("no other device"), error);
  }

  @Test
  void replacementsSteerByThePluginsOwnSensorAndReplay() throws IOException {
    fly("""
        duration_s: 400
        control: {law: ring}
        devices: {camera: {}}
        components: {attitude: {}, position: {}}
        """)
        .assertStatus(0);
    assertEquals(-1, truthOfB(400, "x_m"), 0.01);
    assertEquals(Math.sin(-0.02 / 2), truthOfB(400, "qz"), 1e-5);
    Cli.run("replay", folder.resolve("run/b.skr"), "--plugin", jar).assertStatus(0);
  }

  @Test
  void twoReplacementsOfOnePartAreRefused() throws IOException {
    String error = fly(COAST + "components: {attitude: {}, rival: {}}").assertStatus(2).err();
    assertTrue(
        error.contains("components.rival")
            && error.contains("'attitude' and 'rival' both replace the attitude estimator"),
        error);
  }
}
