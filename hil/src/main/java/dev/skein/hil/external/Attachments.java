package dev.skein.hil.external;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.port.PortAddress;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.equipment.Equipment;
import dev.skein.hil.external.Attachment.Route;
import dev.skein.sensors.vehicle.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a scenario's {@code external}, and refuses devices that overlap. */
@Internal
public final class Attachments {
  private enum Side {
    BENCH,
    COMPUTER
  }

  private static final int MOST = 256;
  private static final Type<Route> ROUTE = new Type<>(Type.TEXT.shape(), Attachments::route);
  private static final Key<Route> PORT =
      Key.of("port", ROUTE, "mqtt, serial:PATH?baud=N or udp://HOST:PORT.").byDefault("mqtt");
  private static final Key<Side> AT =
      Key.of("at", Type.choice(Side.values()), "Whose port it is on.").byDefault("bench");
  private static final Key<Route> BENCH_PORT =
      Key.of("bench_port", ROUTE, "For a device at the computer: where the bench reaches it too.");
  private static final Type<Section> ONE =
      Type.section(ExternalDevice.KEYS.and(AT, PORT, BENCH_PORT));

  public static final Key<List<Section>> KEY =
      Key.of(
          ExternalDevice.KEY.name(),
          ONE.map(List::of).or(node -> node instanceof Node.Sequence, ONE.list(0, MOST)),
          "A real device in place of its model, or a list of them.");

  private Attachments() {}

  public static List<Attachment> read(Section top, Equipment equipment) {
    List<Section> sections = top.find(KEY).orElse(List.of());
    List<ExternalDevice> devices =
        sections.stream().map(section -> ExternalDevice.read(section, equipment)).toList();
    List<Attachment> all = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      Attachment next = attach(sections.get(i), devices.get(i), name(devices.get(i), devices));
      refuseEarlyCommands(next, equipment.formation().rate().delayCycles());
      all.forEach(earlier -> refuseOverlap(earlier, next));
      all.add(next);
    }
    return List.copyOf(all);
  }

  private static Attachment attach(Section section, ExternalDevice device, String name) {
    Optional<Route> port = Optional.of(section.get(PORT));
    if (section.get(AT) == Side.BENCH) {
      if (section.has(BENCH_PORT)) {
        throw section.error(BENCH_PORT, "is for a device at: computer; at the bench, use port");
      }
      return new Attachment(device, name, port, Optional.empty());
    }

    if (isShared(port, section.find(BENCH_PORT))) {
      throw section.error(BENCH_PORT, "is the computer's port too; give the bench its own");
    }
    return new Attachment(device, name, section.find(BENCH_PORT), port);
  }

  private static void refuseEarlyCommands(Attachment real, int delayCycles) {
    Device device = real.device().device();
    boolean acts = device == Device.WHEELS || device == Device.THRUSTERS;
    if (acts && real.computer().isPresent() && delayCycles > 1) {
      throw real.device()
          .place()
          .error(
              "at the computer it would act before delay_cycles has passed; put it at the bench, or set delay_cycles: 1");
    }
  }

  /** Units of one device are told apart by their numbers. */
  private static String name(ExternalDevice device, List<ExternalDevice> all) {
    boolean alone = all.stream().filter(other -> areAlike(device, other)).count() == 1;
    return Spelling.of(device.device()) + (alone ? "" : "-" + device.unit().orElse(0));
  }

  private static boolean areAlike(ExternalDevice one, ExternalDevice other) {
    return one.craft() == other.craft() && one.device() == other.device();
  }

  private static void refuseOverlap(Attachment earlier, Attachment next) {
    ExternalDevice first = earlier.device();
    ExternalDevice second = next.device();
    String other = first.place().path();
    if (areAlike(first, second)
        && (second.unit().isEmpty() || first.includes(second.unit().getAsInt()))) {
      throw second
          .place()
          .error("overlaps " + other + "; name each device once, or each of its units once");
    }
    if (isShared(earlier.bench(), next.bench())
        || (first.craft() == second.craft() && isShared(earlier.computer(), next.computer()))) {
      throw second.place().error("has the same port as " + other + "; give each device its own");
    }
  }

  private static boolean isShared(Optional<Route> one, Optional<Route> other) {
    Optional<String> place = one.flatMap(Route::port).map(Attachments::withoutBaud);
    return place.isPresent()
        && place.equals(other.flatMap(Route::port).map(Attachments::withoutBaud));
  }

  private static String withoutBaud(PortAddress address) {
    return address instanceof PortAddress.Serial serial ? serial.path() : address.toString();
  }

  private static Route route(Node node) {
    String text = Type.TEXT.read(node).strip();
    try {
      return text.equals("mqtt") ? Route.MQTT : new Route(Optional.of(PortAddress.parse(text)));
    } catch (IllegalArgumentException wrong) {
      throw node.place().error(String.valueOf(wrong.getMessage()));
    }
  }
}
