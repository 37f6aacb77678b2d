package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrafficTest {
  private static FlightConfiguration star(int size) {
    List<Node> craft = new ArrayList<>();
    List<Node> links = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      craft.add(
          Node.Mapping.EMPTY
              .with("name", Node.of("c" + i))
              .with("slot_m", Node.ofNumbers(0, 100 * i, 0)));
      links.add(new Node.Sequence(List.of(Node.of("c0"), Node.of("c" + i)), Place.NOWHERE));
    }
    Node control = Node.Mapping.EMPTY.with("law", Node.of("none")).with("keep_out_m", Node.of(10));
    return FlightSoftware.builtIn()
        .configure(
            Node.Mapping.EMPTY
                .with("navigation", Node.of("tracker"))
                .with("spacecraft", new Node.Sequence(craft, Place.NOWHERE))
                .with("links", new Node.Sequence(links.subList(1, size), Place.NOWHERE))
                .with("control", control));
  }

  @Test
  void aHubThatCouldNotPassOnEveryReportIsRefused() {
    List<String> warnings = new ArrayList<>();
    KeepOut.check(star(90), warnings::add);
    String refusal =
        assertThrows(SettingsException.class, () -> KeepOut.check(star(91), warnings::add))
            .getMessage();
    assertTrue(refusal.contains("c0 would carry up to 8100"), refusal);
    assertEquals(List.of(), warnings);
  }

  @Test
  void theReportsOfTheLargestStarLeaveRoomInAFrame() {
    FrameWriter frame = new FrameWriter().begin(Frame.OUTPUT, 0, 0, 0);
    for (int i = 0; i < 89 * 89; i++) {
      frame.add(Track.KIND, new Track());
    }
    assertTrue(frame.finish().length() < 0.75 * Frame.MAX_BYTES);
  }

  @Test
  void thrustLastsOneCycleWhenNavigationIsLostAcrossSkippedCycles() {
    FlightConfiguration configuration = star(2);
    Traffic traffic =
        new Traffic(new Craft(configuration, 1), GuardTiming.of(configuration.formation(), 10));
    OwnState state = new OwnState();
    state.valid = true;
    state.thrustLvlh.x = 0.1;
    traffic.locate(0, state, new LinkEstimates(0), 0);
    traffic.locate(200, new OwnState(), new LinkEstimates(0), 0);
    assertEquals(0.01, traffic.own().velocityLvlh.x, 1e-15);
    assertEquals(0.01 * 19.95, traffic.own().positionLvlh.x, 1e-12);
  }
}
