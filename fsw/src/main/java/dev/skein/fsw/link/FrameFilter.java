package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;
import org.jspecify.annotations.Nullable;

/** What the frames on one topic must say in their header. */
public record FrameFilter(int type, int node, long runId) {
  /** Loads a message into a frame if it is live, whole and expected; otherwise counts it. */
  public boolean admit(MqttConnection.Message message, Frame into, Discards discards) {
    Discards.Reason reason = message.retained() ? Discards.Reason.RETAINED : load(message, into);
    if (reason != null) {
      discards.count(reason);
    }
    return reason == null;
  }

  private Discards.@Nullable Reason load(MqttConnection.Message message, Frame into) {
    return switch (into.load(message.payload(), 0, message.payload().length)) {
      case NOT_A_FRAME, CORRUPT -> Discards.Reason.CORRUPT;
      case OTHER_VERSION -> Discards.Reason.FOREIGN;
      case VALID ->
          into.type() == type && into.node() == node && into.runId() == runId
              ? null
              : Discards.Reason.FOREIGN;
    };
  }
}
