package dev.skein.fsw.component;

import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.telemetry.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges channels against their limits, and asks for the responses. It is a service and not a
 * component, so a limit moves no channel's APID.
 */
final class LimitChecker {
  private static final long WITHIN = Long.MIN_VALUE;

  final Declarations declared = new Declarations(LimitChecker.class);
  private final List<Watch> watches = new ArrayList<>();

  LimitChecker(Topology topology, Declarations parameterTable, List<Limit> limits) {
    declared.name = "limits";
    declared.context = topology.context;
    Map<String, Channel> channels = new TreeMap<>();
    for (Declarations component : topology.components) {
      component.channels.forEach(c -> channels.put(component.name + "." + c.spec.name(), c));
    }
    for (Limit limit : limits) {
      Channel channel = channels.get(limit.channel());
      if (channel == null) {
        throw new TopologyException("There is no channel " + limit.channel() + " to limit");
      }
      String id = watches.size() + "." + limit.channel();
      LimitResponse response =
          limit
              .response()
              .map(r -> owner(r.command(), topology, parameterTable))
              .map(owner -> new LimitResponse(limit, owner, id, declared))
              .orElse(null);
      watches.add(new Watch(limit, channel, id, response));
    }
  }

  /** Judges the values that the last cycle left. It allocates only to respond. */
  void check(long cycle, CommandDispatcher commands) {
    for (int i = 0; i < watches.size(); i++) {
      Watch watch = watches.get(i);
      if (watch.becomesViolated(cycle) && watch.response != null) {
        watch.response.run(commands);
      }
    }
  }

  /** Hears of each command that has been accepted. */
  void accepted(Declarations.Command command, CommandPacket packet, boolean fromGround) {
    for (Watch watch : watches) {
      if (watch.response != null) {
        watch.response.accepted(command, packet, fromGround);
      }
    }
  }

  private static Declarations owner(String command, Topology topology, Declarations service) {
    return Stream.concat(topology.components.stream(), Stream.of(service))
        .filter(component -> component.command(command).isPresent())
        .findFirst()
        .orElseThrow(() -> new TopologyException("There is no command " + command));
  }

  /** One limit's state. Each has events of its own, so that a noisy one throttles no other. */
  private final class Watch {
    final @Nullable LimitResponse response;
    private final Limit limit;
    private final Channel channel;
    private final String range;
    private final long persistence;
    private final Event violation;
    private final Event recovery;

    /** Retained, so that a restart in an excursion does not repeat its response. */
    private final Retained violated;

    private long outsideSince = WITHIN;

    Watch(Limit limit, Channel channel, String id, @Nullable LimitResponse response) {
      this.limit = limit;
      this.channel = channel;
      range = limit.channel() + " (" + (limit.range() + " " + channel.spec.unit()).strip() + ")";
      persistence = declared.context.cycle.rate().firstCycleFrom(limit.persistence());
      violation =
          declared.event(limit.severity(), "limit-violated", "{subject} is out of limits at {0}");
      recovery =
          declared.event(Severity.INFO, "limit-recovered", "{subject} is back in limits at {0}");
      violated = declared.retainedNumber(id + ".violated", 0);
      this.response = response;
    }

    boolean becomesViolated(long cycle) {
      if (!channel.isSet) {
        return false;
      }
      if (limit.allows(channel.value)) {
        outsideSince = WITHIN;
        change(0, recovery);
        return false;
      }
      if (outsideSince == WITHIN) {
        outsideSince = cycle;
      }
      return cycle - outsideSince >= persistence && change(1, violation);
    }

    private boolean change(double state, Event event) {
      if (violated.get() == state) {
        return false;
      }
      // Only a response makes it worth a save at once.
      if (response == null) {
        violated.track(state);
      } else {
        violated.set(state);
      }
      event.raise(range, channel.value);
      return true;
    }
  }
}
