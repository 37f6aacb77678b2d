package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.port.PortAddress;
import dev.skein.fsw.port.StreamPort;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The {@code external} key, which puts device streams on real ports. An application that declares a
 * key of that name reads it for itself.
 */
@Internal
public final class ExternalKeys {
  /** Their bytes of one cycle then fit in a frame, with room to spare. */
  private static final int MOST_ON_ONE_COMPUTER = 16;

  private static final Key<Node> SPACECRAFT =
      Key.of("spacecraft", Type.ANY, "The computer that it is plugged into, if there are several.");
  private static final Key<String> DEVICE =
      Key.of("device", Type.TEXT, "The name of a component's device stream.").required();
  private static final Key<String> AT =
      Key.of("at", Type.choice(List.of("bench", "computer")), "Whose port it is on: computer.")
          .byDefault("bench");
  private static final Key<String> PORT =
      Key.of("port", Type.TEXT, "mqtt, serial:PATH?baud=N or udp://HOST:PORT.").byDefault("mqtt");
  private static final Type<Section> ITEM = Type.section(Keys.of(SPACECRAFT, DEVICE, AT, PORT));

  public static final Key<List<Section>> EXTERNAL =
      Key.of(
          "external",
          ITEM.list(0, 1000).or(node -> node instanceof Node.Mapping, ITEM.map(List::of)),
          "Real devices on the computers' ports.");

  private ExternalKeys() {}

  /** Whether a scenario of this application has the key as it is declared here. */
  public static boolean appliesTo(Application application) {
    return !application.plant().scenarioKeys(application).names().contains(EXTERNAL.name());
  }

  /** Checks every item, and gives the ports of one node. It opens none. */
  public static List<Peripheral.Opener> read(Section scenario, FlightProgram program, int node) {
    List<Peripheral.Opener> own = new ArrayList<>();
    if (!scenario.has(EXTERNAL) || !appliesTo(program.application())) {
      return own;
    }
    Set<List<Object>> taken = new HashSet<>();
    int[] counts = new int[program.nodes().size()];
    for (Section item : scenario.get(EXTERNAL)) {
      int host =
          counts.length == 1 && !item.has(SPACECRAFT) ? 0 : program.find(item.get(SPACECRAFT));
      String device = item.get(DEVICE);
      PortAddress address = address(item);
      List<String> declared = program.computer(host).topology().devices();
      if (!declared.contains(device)) {
        throw item.error(DEVICE, unknownDevice(device, declared));
      }
      if (!taken.add(List.of(host, device))) {
        throw item.error(DEVICE, "is already on a port; remove one of the two");
      }
      if (address instanceof PortAddress.Serial serial
          && !taken.add(List.of(host, 0, serial.path()))) {
        throw item.error(PORT, "is already another device's; give each its own");
      }
      if (++counts[host] > MOST_ON_ONE_COMPUTER) {
        throw item.error(
            DEVICE, "is one too many; a computer has " + MOST_ON_ONE_COMPUTER + " ports");
      }
      if (host == node) {
        own.add(StreamPort.opener(program.nodes().get(node), device, address, program.rate()));
      }
    }
    return own;
  }

  /** What to say of a name that is none of a computer's devices. */
  public static String unknownDevice(String device, List<String> declared) {
    return declared.isEmpty()
        ? Spelling.quote(device) + " is not a device: no component of this computer declares one"
        : Spelling.unknown("device", device, declared);
  }

  private static PortAddress address(Section item) {
    if (!item.get(AT).equals("computer")) {
      throw item.error(
          AT, "this application's devices go on a computer's ports; write at: computer");
    }
    try {
      return PortAddress.parse(item.get(PORT));
    } catch (IllegalArgumentException e) {
      throw item.error(PORT, String.valueOf(e.getMessage()));
    }
  }
}
