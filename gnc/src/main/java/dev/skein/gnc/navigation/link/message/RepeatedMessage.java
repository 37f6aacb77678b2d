package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.sensors.crosslink.PeerMessage;

/** A message that a {@link Repeater} can send. */
@Internal
public abstract class RepeatedMessage<M> extends PeerMessage {
  /** How many cycles ago it was first sent. */
  public int copy;

  abstract void set(M other);
}
