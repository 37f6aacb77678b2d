package dev.skein.fsw.packet;

import dev.skein.fsw.api.Internal;

/** How the CCSDS application ids are shared out. Each range ends where the next begins. */
public final class Apids {
  /** The framework's own packets: events, parameters, the power line, timing. */
  public static final int FRAMEWORK = 0x000;

  /** A computer's retained numbers. */
  @Internal public static final int RETAINED_VALUES = 0x07D;

  /** A computer's parameters. */
  @Internal public static final int PARAMETER_VALUES = 0x07E;

  /** The gateway's answer to a ground system. No computer sees it. */
  @Internal public static final int GATEWAY_ANSWER = 0x07F;

  /** Commands from the ground. */
  public static final int COMMANDS = 0x080;

  /** A ground system's command whose choices are numbers, which the gateway turns into words. */
  @Internal public static final int GATEWAY_COMMAND = 0x0FF;

  /** What devices tell a computer. */
  public static final int SENSORS = 0x100;

  /** What a computer tells devices. */
  public static final int ACTUATORS = 0x200;

  /** What computers tell each other. */
  public static final int PEERS = 0x300;

  /** Telemetry with a layout of its own. */
  public static final int REPORTS = 0x500;

  /** Telemetry channels: one packet for each component, numbered in running order. */
  public static final int CHANNELS = 0x600;

  /** The size of the 11-bit space. Its last id is CCSDS's idle packet. */
  public static final int COUNT = 0x800;

  private Apids() {}

  @Internal
  public static boolean isActuator(int apid) {
    return apid >= ACTUATORS && apid < PEERS;
  }

  /**
   * Whether such a packet only shows the ground a computer's state. A bench need not know it, and a
   * recording need not have it.
   */
  @Internal
  public static boolean isState(int apid) {
    return apid == RETAINED_VALUES || apid == PARAMETER_VALUES;
  }

  public static boolean isPeerMessage(int apid) {
    return apid >= PEERS && apid < REPORTS;
  }

  /** Whether the CCSDS header marks such a packet as a request rather than a report. */
  static boolean isTelecommand(int apid) {
    return (apid >= COMMANDS && apid < SENSORS) || isActuator(apid);
  }

  /** Whether such a packet acts on the world, and so counts in a computer's digest. */
  public static boolean isDigested(int apid) {
    return apid >= ACTUATORS && apid < REPORTS;
  }
}
