package dev.skein.fsw.record;

import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Node;
import java.util.List;
import java.util.Optional;

/**
 * What a computer was given before its first cycle, and how to read its packets.
 *
 * @param title what the run was called
 * @param computer the computer's name
 * @param node its number in the configuration
 * @param parameters the saved parameters that it started with
 * @param memory what it remembered of the run, if it took over from a computer that was killed
 */
public record RecordingHeader(
    String title,
    String computer,
    int node,
    Node configuration,
    SavedParameters parameters,
    List<PacketLayout> packets,
    SavedMemory memory) {
  public RecordingHeader {
    packets = List.copyOf(packets);
  }

  /** Of a computer that was there from the run's start. */
  public RecordingHeader(
      String title,
      String computer,
      int node,
      Node configuration,
      SavedParameters parameters,
      List<PacketLayout> packets) {
    this(title, computer, node, configuration, parameters, packets, SavedMemory.NONE);
  }

  public Optional<PacketLayout> packet(int apid) {
    return packets.stream().filter(layout -> layout.apid() == apid).findFirst();
  }
}
