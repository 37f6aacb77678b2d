package dev.skein.gnc.configuration;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.computer.FlightSoftware;
import java.util.List;

/** A small formation for the tests of single components. */
public final class Crafts {
  private Crafts() {}

  /** One of a free flyer and two others, all linked, whose consensus law starts at 2 s. */
  public static Craft ofThree(int self) {
    Node.Mapping none = Node.Mapping.EMPTY;
    List<Node> spacecraft =
        List.of(
            none.with("name", Node.of("lead")).with("free_flying", Node.of("true")),
            none.with("name", Node.of("left")).with("slot_m", Node.ofNumbers(0, 40, 0)),
            none.with("name", Node.of("right")).with("slot_m", Node.ofNumbers(0, -40, 0)));
    Node settings =
        none.with("navigation", Node.of("tracker"))
            .with("spacecraft", new Node.Sequence(spacecraft, Place.NOWHERE))
            .with("links", Node.of("ring"))
            .with("control", none.with("law", Node.of("consensus")).with("start_s", Node.of(2)));
    return new Craft(FlightSoftware.builtIn().configure(settings), self);
  }
}
