package dev.skein.fsw.link;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The MQTT topics of one scenario. Those of the whole run have three levels and those of one
 * computer have more, so no computer's name can collide with them.
 *
 * @param root {@code skein/} and the scenario's name, made safe
 */
public record Topics(String root) {
  /** The topics of all scenarios at once, to subscribe to. */
  public static final Topics ANY = new Topics("skein/+");

  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9._-]");
  private static final int LONGEST_NAME = 64;

  /** A name that had to be changed gets its CRC-32 as a suffix, to keep it apart from others. */
  public static Topics of(String scenarioName) {
    String safe = UNSAFE.matcher(scenarioName).replaceAll("_");
    safe = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    if (safe.isEmpty() || !safe.equals(scenarioName)) {
      CRC32 crc = new CRC32();
      crc.update(scenarioName.getBytes(StandardCharsets.UTF_8));
      safe += "-" + HexFormat.of().toHexDigits((int) crc.getValue());
    }
    return new Topics("skein/" + safe);
  }

  /** Where the bench describes its run. */
  public String run() {
    return root + "/run";
  }

  /** Any message here makes the bench describe its run at once. */
  public String ask() {
    return root + "/ask";
  }

  /** True positions, for displays. No flight computer subscribes to it. */
  public String truth() {
    return root + "/truth";
  }

  /** Sensor frames, from the bench. */
  public String input(String computer) {
    return root + "/" + computer + "/input";
  }

  /** Actuator frames with their telemetry, from the computer. */
  public String output(String computer) {
    return root + "/" + computer + "/output";
  }

  /** Frames of commands, from the ground to the bench, which puts them in a sensor frame. */
  public String command(String computer) {
    return root + "/" + computer + "/command";
  }

  /** A computer's claim to its place, repeated as a heartbeat. */
  public String hello(String computer) {
    return root + "/" + computer + "/hello";
  }

  /** The bytes of a device on a computer's port, on their way to the computer. */
  public String fromPort(String computer, String device) {
    return root + "/" + computer + "/port/" + device + "/in";
  }

  public String toPort(String computer, String device) {
    return root + "/" + computer + "/port/" + device + "/out";
  }

  /** A stimulus or command, from the bench to a real device. */
  public String deviceRequest(String computer, String device) {
    return root + "/" + computer + "/device/" + device + "/request";
  }

  public String deviceReply(String computer, String device) {
    return root + "/" + computer + "/device/" + device + "/reply";
  }
}
