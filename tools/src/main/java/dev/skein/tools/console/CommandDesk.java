package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.scenario.CommandSchedule;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a filled-in form against each target's dictionary, sends it, and gathers the answers. */
final class CommandDesk {
  private static final Duration WAIT = Duration.ofSeconds(5);

  private static final Key<List<Node>> SPACECRAFT =
      Key.of("spacecraft", Type.ANY.list(1, Integer.MAX_VALUE), "Who gets it.").required();
  private static final Key<Node> COMMAND = Key.of("command", Type.ANY, "Its name.").required();
  private static final Key<Node> ARGUMENTS =
      Key.of("args", Type.ANY, "Its arguments, by name.").byDefault(Node.Mapping.EMPTY);

  private final Uplink uplink;
  private final FlightProgram program;

  CommandDesk(Uplink uplink, FlightProgram program) {
    this.uplink = uplink;
    this.program = program;
  }

  /** Waits a few seconds for the answers. A bad form is a {@code SettingsException}. */
  JsonOutput.Members send(Section form) throws InterruptedException {
    Keys.of(SPACECRAFT, COMMAND, ARGUMENTS).read(form.node());
    List<Integer> targets = form.get(SPACECRAFT).stream().map(program::find).distinct().toList();
    CommandPacket command = command(form, targets);
    Map<Integer, Acknowledgement> answers = uplink.sendToAll(targets, command, WAIT);
    return json -> {
      json.writeStringField("sent", command.summary());
      json.writeArrayFieldStart("answers");
      for (int craft : targets) {
        writeAnswer(json, program.nodes().get(craft), answers.get(craft));
      }
      json.writeEndArray();
    };
  }

  /** One packet goes to all, so each must allow it and read it the same way. */
  private CommandPacket command(Section form, List<Integer> targets) {
    long id = Uplink.newId();
    List<CommandPacket> each =
        targets.stream()
            .map(node -> program.dictionary(node).commands())
            .map(
                known -> CommandSchedule.command(id, known, form.get(COMMAND), form.get(ARGUMENTS)))
            .toList();
    String name = each.get(0).name();
    if (targets.stream().map(node -> layout(node, name)).distinct().count() > 1) {
      throw form.error(COMMAND, "takes other arguments on each computer; send it to one at a time");
    }
    return each.get(0);
  }

  private List<String> layout(int node, String command) {
    return program.dictionary(node).commands().stream()
        .filter(spec -> spec.name().equals(command))
        .flatMap(spec -> spec.arguments().stream())
        .map(argument -> argument.name() + " " + argument.encoding() + " " + argument.unit())
        .toList();
  }

  private static void writeAnswer(JsonGenerator json, String name, @Nullable Acknowledgement answer)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("craft", name);
    if (answer == null) {
      json.writeStringField("outcome", "unanswered");
      json.writeStringField("reason", "it may have run, or may yet run");
    } else {
      json.writeStringField("outcome", answer.accepted ? "accepted" : "rejected");
      json.writeStringField("reason", answer.reason);
    }
    json.writeEndObject();
  }
}
