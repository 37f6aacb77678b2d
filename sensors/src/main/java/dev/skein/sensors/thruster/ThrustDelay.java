package dev.skein.sensors.thruster;

/** Holds each cycle's commanded thrust until the sensors have seen it act. */
public final class ThrustDelay {
  private CommandedThrust acted = new CommandedThrust();
  private CommandedThrust acting = new CommandedThrust();

  /**
   * Call once a cycle with a delayed input's message. Returns the thrust of the cycle that has just
   * ended, which is none if this computer commanded nothing for it.
   */
  public CommandedThrust advance(long cycle, CommandedThrust latest) {
    CommandedThrust spare = acted;
    acted = acting;
    acting = spare;
    acting.set(latest);
    if (latest.startCycle == cycle - 1) {
      acted.set(latest);
    } else if (acted.startCycle != cycle - 1) {
      acted.clear(cycle - 1);
    }
    return acted;
  }
}
