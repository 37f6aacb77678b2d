package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.scenario.CommandSchedule;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a filled-in form against the dictionary, sends it, and gathers the answers. */
final class CommandDesk {
  private static final Duration WAIT = Duration.ofSeconds(5);

  private static final Key<List<Node>> SPACECRAFT =
      Key.of("spacecraft", Type.ANY.list(1, Formation.MAX_SPACECRAFT), "Who gets it.").required();
  private static final Key<Node> COMMAND = Key.of("command", Type.ANY, "Its name.").required();
  private static final Key<Node> ARGUMENTS =
      Key.of("args", Type.ANY, "Its arguments, by name.").byDefault(Node.Mapping.EMPTY);

  private final Uplink uplink;
  private final Formation formation;
  private final List<CommandSpec> known;

  CommandDesk(Uplink uplink, Formation formation, Dictionary dictionary) {
    this.uplink = uplink;
    this.formation = formation;
    known = dictionary.commands();
  }

  /** Waits a few seconds for the answers. A bad form is a {@code SettingsException}. */
  JsonOutput.Members send(Section form) throws InterruptedException {
    Keys.of(SPACECRAFT, COMMAND, ARGUMENTS).read(form.node());
    List<Integer> targets = form.get(SPACECRAFT).stream().map(formation::find).distinct().toList();
    CommandPacket command =
        CommandSchedule.command(Uplink.newId(), known, form.get(COMMAND), form.get(ARGUMENTS));
    Map<Integer, Acknowledgement> answers = uplink.sendToAll(targets, command, WAIT);
    return json -> {
      json.writeStringField("sent", command.summary());
      json.writeArrayFieldStart("answers");
      for (int craft : targets) {
        writeAnswer(json, formation.member(craft).name(), answers.get(craft));
      }
      json.writeEndArray();
    };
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
