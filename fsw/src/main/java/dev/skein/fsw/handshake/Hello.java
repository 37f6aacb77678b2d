package dev.skein.fsw.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Type;
import java.time.Duration;
import java.util.Optional;

/**
 * A computer's claim to a node, repeated as its heartbeat.
 *
 * @param computer an id that is new each time that the process starts
 * @param mismatch how its terms differ from the bench's; empty if they agree
 * @param leaving gives the node up
 */
@Internal
public record Hello(int format, String run, String computer, String mismatch, boolean leaving) {
  public static final Duration HEARTBEAT = Duration.ofMillis(250);

  /** After this long without a heartbeat, a node is open to another computer. */
  public static final Duration LAPSE = Duration.ofSeconds(2);

  private static final Key<String> COMPUTER = JsonMessage.field("computer", Type.TEXT);
  private static final Key<String> MISMATCH = JsonMessage.field("mismatch", Type.TEXT);
  private static final Key<Boolean> LEAVING = JsonMessage.field("leaving", Type.FLAG);

  public static Optional<Hello> read(MqttConnection.Message message) {
    return JsonMessage.read(
        message,
        hello ->
            new Hello(
                hello.get(RunAnnouncement.VERSION),
                hello.get(RunAnnouncement.RUN),
                hello.get(COMPUTER),
                hello.get(MISMATCH),
                hello.get(LEAVING)));
  }

  public byte[] toJson() {
    return JsonText.compact(
        json -> {
          json.writeNumberField(RunAnnouncement.VERSION.name(), format);
          json.writeStringField(RunAnnouncement.RUN.name(), run);
          json.writeStringField(COMPUTER.name(), computer);
          json.writeStringField(MISMATCH.name(), mismatch);
          json.writeBooleanField(LEAVING.name(), leaving);
        });
  }
}
