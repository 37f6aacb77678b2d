package dev.skein.fsw.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Rig.Value;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.PowerLine;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.parameter.SavedParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CommandAndParameterTest {
  private static final Argument STEPS = Argument.integer("steps", 1, 5);

  /** Drives its count of steps times its gain. */
  private static final class Stepper extends Component {
    private final Parameter gain = parameter("gain", "m", 1, 0, 10, "");
    private final PacketOutput<Value> motor = send(Rig.DRIVEN);
    private int position;

    Stepper() {
      command("step", "", this::advance, STEPS);
    }

    private Outcome advance(CommandPacket command) {
      if (command.integer(STEPS) == 5) {
        throw new IllegalStateException("jammed");
      }
      position += command.integer(STEPS);
      return Outcome.ACCEPTED;
    }

    @Override
    protected void step(Cycle cycle) {
      motor.packet().number = gain.get() * position;
      motor.send();
    }
  }

  private final List<SavedParameters> saves = new ArrayList<>();

  private Rig rig(SavedParameters saved) {
    Supplier<Topology> software =
        () -> {
          Topology.Builder topology = Rig.tenHertz();
          topology.group("main", 1, 0, 1).add(new Stepper());
          return topology.build();
        };
    return new Rig(new FlightComputer(software, saved, saves::add));
  }

  /** Written field by field, so that it can break its declaration. */
  private static Consumer<FrameWriter> command(long id, String name, Packet arguments) {
    Packet whole =
        fields -> {
          fields.i64("", id);
          fields.text("", name);
          arguments.layout(fields);
        };
    return in -> in.add(new PacketKind<>(Apids.COMMANDS, "", "", () -> whole), whole);
  }

  private static Consumer<FrameWriter> step(long id, int steps) {
    return command(id, "step", fields -> fields.i32("", steps));
  }

  private static Consumer<FrameWriter> setGain(long id, double value) {
    return command(
        id,
        "set-parameter",
        fields -> {
          fields.text("", "stepper.gain");
          fields.real("", "", value);
        });
  }

  private static Consumer<FrameWriter> power(boolean on) {
    PowerLine line = new PowerLine();
    line.on = on;
    return in -> in.add(PowerLine.KIND, line);
  }

  @Test
  void aCommandRunsOnceAndARepeatIsOnlyAnswered() {
    Rig rig = rig(SavedParameters.NONE);
    rig.run(0, step(7, 2));
    rig.run(1, step(7, 2));
    rig.run(2, step(8, 1));
    assertEquals(List.of(2.0, 2.0, 3.0), rig.driven);
    assertEquals(List.of("7 accepted", "7 accepted", "8 accepted"), rig.answers);
    assertEquals(2, rig.events.size());
  }

  @Test
  void eachRejectionGivesItsReasonAndChangesNothing() {
    Rig rig = rig(SavedParameters.NONE);
    rig.run(
        0,
        step(1, 6)
            .andThen(command(2, "stpe", fields -> fields.i32("", 1)))
            .andThen(command(3, "step", fields -> fields.u8("", 1)))
            .andThen(step(4, 5))
            .andThen(setGain(5, 11))
            .andThen(setGain(6, Double.NaN)));
    List<String> reasons =
        List.of(
            "steps must be from",
            "did you mean 'step'",
            "its length",
            "threw",
            "0.0 to 10.0 m",
            "value must be");
    for (int i = 0; i < reasons.size(); i++) {
      assertTrue(
          rig.answers.get(i).startsWith((i + 1) + " rejected")
              && rig.answers.get(i).contains(reasons.get(i)),
          rig.answers.get(i));
    }
    assertEquals(List.of(0.0), rig.driven);
    assertEquals(List.of(), saves);
  }

  @Test
  void aRestartKeepsParametersAndAnswersAndForgetsPlainFields() {
    Rig rig = rig(SavedParameters.NONE);
    rig.run(0, step(1, 2).andThen(setGain(2, 3)));
    rig.run(1, power(false));
    rig.run(2, step(3, 4));
    rig.run(3, power(true).andThen(step(1, 2)).andThen(step(4, 1)));
    assertEquals(List.of(6.0, 3.0), rig.driven);
    assertEquals(List.of(SavedParameters.NONE.with("stepper.gain", 3)), saves);
  }

  @Test
  void damageAndUnusableSavedValuesAreReported() {
    Rig rig =
        rig(
            new SavedParameters(
                new TreeMap<>(Map.of("stepper.gain", 99.0, "gone.x", 1.0)), "cut short"));
    rig.run(0, step(1, 1));
    assertEquals(List.of(1.0), rig.driven);
    assertEquals("parameters-damaged: cut short", rig.events.get(0));
    assertEquals(
        2, rig.events.stream().filter(event -> event.startsWith("parameter-ignored")).count());
  }
}
