package dev.skein.fsw.component;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.port.DeviceBytes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds what would stop a topology from running as its author meant. */
final class WiringCheck {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  private final List<Declarations> order;
  private final List<Connection> connections;
  private final Set<String> faults = new LinkedHashSet<>();

  private WiringCheck(List<Declarations> order, List<Connection> connections) {
    this.order = order;
    this.connections = connections;
  }

  static void run(List<Declarations> order, List<Connection> connections) {
    WiringCheck check = new WiringCheck(order, connections);
    check.names();
    check.writers();
    connections.forEach(check::direction);
    check.packets();
    if (!check.faults.isEmpty()) {
      throw new TopologyException(String.join("\n", check.faults));
    }
  }

  private void names() {
    Set<String> components = new HashSet<>();
    Set<String> devices = new HashSet<>();
    Set<String> commands = new HashSet<>(Set.of(ParameterTable.SET));
    for (Declarations component : order) {
      unique("component", component.name, components);
      if (component.context != Context.DETACHED) {
        faults.add(component.name + " is already part of another topology");
      }
      component.commands.forEach(command -> unique("command", command.spec().name(), commands));
      component.devices.forEach(stream -> unique("device", stream.packets.device(), devices));
      Set<String> channels = new HashSet<>();
      component.channels.forEach(c -> unique(component.name + " channel", c.spec.name(), channels));
      Set<String> parameters = new HashSet<>();
      Set<String> retained = new HashSet<>();
      component.retained.forEach(
          r -> unique(component.name + " retained number", r.name, retained));
      component.parameters.forEach(
          p -> unique(component.name + " parameter", p.spec.name(), parameters));
    }
    if (order.size() >= Apids.COUNT - Apids.CHANNELS) {
      faults.add("A topology holds fewer than " + (Apids.COUNT - Apids.CHANNELS) + " components");
    }
  }

  private void unique(String what, String name, Set<String> seen) {
    if (!NAME.matcher(name).matches()) {
      faults.add("The " + what + " name '" + name + "' must be letters, digits, - and _");
    }
    if (!seen.add(name)) {
      faults.add("The " + what + " name " + name + " is used twice");
    }
  }

  private void writers() {
    for (Declarations component : order) {
      for (Port port : component.ports) {
        if (port instanceof Input<?> || port instanceof QueuedInput<?>) {
          List<Port> writers = new ArrayList<>();
          for (Connection connection : connections) {
            if (connection.to() == port) {
              writers.add(connection.from());
            }
          }
          if (writers.isEmpty()) {
            faults.add("The input " + port + " is not wired");
          } else if (writers.size() > 1) {
            faults.add("The input " + port + " has more than one writer: " + writers);
          }
        }
      }
    }
  }

  private void direction(Connection connection) {
    String wire = connection.from() + " -> " + connection.to();
    int writer = order.indexOf(connection.from().owner);
    int reader = order.indexOf(connection.to().owner);
    if (writer < 0 || reader < 0) {
      faults.add(wire + " joins a component that is in no rate group");
    } else if (connection.delayed() && reader > writer) {
      faults.add(wire + " is declared delayed, but its reader runs after its writer");
    } else if (!connection.delayed() && reader <= writer) {
      List<String> loop = new ArrayList<>();
      if (findPath(connection.to().owner, connection.from().owner, new HashSet<>(), loop)) {
        faults.add(
            "The loop "
                + String.join(" -> ", loop)
                + " -> "
                + loop.get(0)
                + " has no declared delay; close it with connectDelayed");
      } else {
        faults.add(wire + " runs against the order; add its writer first, or use connectDelayed");
      }
    }
  }

  private boolean findPath(
      Declarations from, Declarations goal, Set<Declarations> visited, List<String> path) {
    if (!visited.add(from)) {
      return false;
    }
    path.add(from.name);
    if (from == goal) {
      return true;
    }
    for (Connection next : connections) {
      if (!next.delayed()
          && next.from().owner == from
          && findPath(next.to().owner, goal, visited, path)) {
        return true;
      }
    }
    path.remove(path.size() - 1);
    return false;
  }

  private void packets() {
    Map<Integer, String> kinds = new TreeMap<>();
    Map<Integer, String> actuatorWriters = new TreeMap<>();
    if (order.stream().anyMatch(component -> !component.devices.isEmpty())) {
      kinds.put(DeviceBytes.FROM_DEVICE, "from-device");
      kinds.put(DeviceBytes.TO_DEVICE, "to-device");
    }
    for (Declarations component : order) {
      List<PacketKind<?>> used = new ArrayList<>(component.sent);
      component.inlets.forEach(inlet -> used.add(inlet.kind));
      for (PacketKind<?> kind : used) {
        String other = kinds.putIfAbsent(kind.apid(), kind.name());
        if (other != null && !other.equals(kind.name())) {
          faults.add("The packets " + other + " and " + kind.name() + " share APID " + kind.apid());
        }
      }
      for (PacketKind<?> kind : component.sent) {
        boolean actuator = Apids.isActuator(kind.apid());
        String other = actuator ? actuatorWriters.put(kind.apid(), component.name) : null;
        if (other != null) {
          faults.add(kind.name() + " has more than one writer: " + other + ", " + component.name);
        }
      }
    }
  }
}
