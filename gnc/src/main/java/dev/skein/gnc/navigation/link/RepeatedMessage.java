package dev.skein.gnc.navigation.link;

import dev.skein.sensors.crosslink.PeerMessage;

/** A message that a {@link Repeater} can send. */
abstract class RepeatedMessage<M> extends PeerMessage {
  /** How many cycles ago it was first sent. */
  int copy;

  abstract void set(M other);
}
