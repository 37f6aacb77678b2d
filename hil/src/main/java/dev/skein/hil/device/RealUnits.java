package dev.skein.hil.device;

import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.hil.external.DevicePort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Those wheels or thrusters of a craft that are real, and what each last answered. */
final class RealUnits<A extends Packet> {
  private final PacketKind<A> answerKind;
  private final Supplier<A> blank;
  private final List<DevicePort> ports = new ArrayList<>();
  private final List<A> answers = new ArrayList<>();

  RealUnits(PacketKind<A> answerKind, Supplier<A> blank) {
    this.answerKind = answerKind;
    this.blank = blank;
  }

  void add(DevicePort port) {
    ports.add(port);
    answers.add(blank.get());
  }

  /** Sends each the whole command, and does not wait. */
  <C extends Packet> void ask(long cycle, PacketKind<C> kind, C command) {
    for (int i = 0; i < ports.size(); i++) {
      ports.get(i).begin(cycle).add(kind, command);
      ports.get(i).ask();
    }
  }

  /** Waits for the answers. {@code ifLate} may change the last answer of one that gives none. */
  void await(Consumer<A> ifLate) {
    for (int i = 0; i < ports.size(); i++) {
      if (!ports.get(i).await(answerKind, answers.get(i))) {
        ifLate.accept(answers.get(i));
      }
    }
  }

  /** Null for a unit that is modelled. */
  @Nullable A answerOf(int unit) {
    for (int i = 0; i < ports.size(); i++) {
      if (ports.get(i).device().includes(unit)) {
        return answers.get(i);
      }
    }
    return null;
  }
}
