package dev.skein.tools.console;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.StatePacket;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The last parameters and retained numbers that one computer has reported. */
final class OnboardState {
  private final Dictionary dictionary;
  private final Map<Integer, Map<String, Double>> byApid = new HashMap<>();

  OnboardState(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  void take(FrameReader reader) {
    if (dictionary.packet(reader.apid()).map(PacketKind::create).orElse(null)
            instanceof StatePacket packet
        && reader.decodeAnyValues(packet)) {
      Map<String, Double> values = new TreeMap<>();
      for (int i = 0; i < packet.values.length; i++) {
        values.put(packet.names.get(i), packet.values[i]);
      }
      byApid.put(reader.apid(), values);
    }
  }

  Map<String, Double> parameters() {
    return byApid.getOrDefault(Apids.PARAMETER_VALUES, Map.of());
  }

  Map<String, Double> retained() {
    return byApid.getOrDefault(Apids.RETAINED_VALUES, Map.of());
  }
}
