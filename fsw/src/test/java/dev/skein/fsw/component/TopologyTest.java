package dev.skein.fsw.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Rig.Part;
import dev.skein.fsw.component.Rig.Value;
import dev.skein.fsw.packet.PacketKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TopologyTest {
  private static final class Stage extends Part {
    final Input<Value> in = input("in", Value::new);
    final Output<Value> out = output("out", Value::new);
  }

  private final Topology.Builder topology = Rig.tenHertz();
  private final RateGroup group = topology.group("main", 1, 0, 1);
  private final Stage a = group.add("a", new Stage());
  private final Stage b = group.add("b", new Stage());

  private String refusal() {
    return assertThrows(TopologyException.class, topology::build).getMessage();
  }

  @Test
  void everyUnwiredInputIsNamed() {
    group.add("c", new Part()).queuedInput("queue");
    assertEquals(
        "The input a.in is not wired\nThe input b.in is not wired\nThe input c.queue is not wired",
        refusal());
  }

  @Test
  void twoWritersAreNamed() {
    topology.connectDelayed(b.out, a.in).connect(a.out, b.in).connectDelayed(b.out, b.in);
    assertEquals("The input b.in has more than one writer: [a.out, b.out]", refusal());
  }

  @Test
  void aLoopWithNoDelayIsNamed() {
    Stage c = group.add("c", new Stage());
    topology.connect(a.out, b.in).connect(b.out, c.in).connect(c.out, a.in);
    assertTrue(refusal().startsWith("The loop a -> b -> c -> a has no declared delay"));
  }

  @Test
  void aWireAgainstTheOrderAndAFalseDelayAreRefused() {
    topology.connect(b.out, a.in).connectDelayed(a.out, b.in);
    String refusal = refusal();
    assertTrue(refusal.contains("b.out -> a.in runs against the order"), refusal);
    assertTrue(refusal.contains("a.out -> b.in is declared delayed"), refusal);
  }

  @Test
  void strayComponentsRepeatedNamesAndSharedActuatorsAreRefused() {
    topology.connect(new Stage().out, a.in).connect(a.out, b.in);
    group.add("a", new Part()).send(Rig.DRIVEN);
    b.send(Rig.DRIVEN);
    b.send(new PacketKind<>(Rig.SENSED.apid(), "other", "", Value::new));
    a.receive(Rig.SENSED, 1);
    String refusal = refusal();
    assertTrue(
        refusal.contains("stage.out -> a.in joins a component that is in no rate group"), refusal);
    assertTrue(refusal.contains("The component name a is used twice"), refusal);
    assertTrue(refusal.contains("driven has more than one writer: b, a"), refusal);
    assertTrue(refusal.contains("sensed and other share APID"), refusal);
  }

  @Test
  void aDelayedWireIsOneCycleLateAndIsDrawnDotted() {
    topology.connect(a.out, b.in).connectDelayed(b.out, a.in);
    List<String> seen = new ArrayList<>();
    a.work =
        cycle -> {
          seen.add(a.in.isFresh() + " " + a.in.latest().number);
          a.out.write().number = cycle.number() + 1;
        };
    b.work = cycle -> b.out.write().number = 10 * b.in.latest().number;
    Rig rig = new Rig(topology);
    rig.run(0, 1, 2);
    assertEquals(List.of("false 0.0", "true 10.0", "true 20.0"), seen);
    String diagram = rig.computer.topology().toMermaid();
    assertTrue(
        diagram.contains("c_a -->|Value| c_b") && diagram.contains("c_b -.->|Value| c_a"), diagram);
  }
}
