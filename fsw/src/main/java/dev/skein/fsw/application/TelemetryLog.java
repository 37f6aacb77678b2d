package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.ChannelPacket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the computers' channel packets into rows, with a column for each {@code part.channel}. */
@Internal
public final class TelemetryLog {
  /** A packet, and the column of each of its values. */
  private record Source(ChannelPacket packet, int[] columns) {}

  private final List<Map<Integer, Source>> sources = new ArrayList<>();
  private final List<String> nodes;
  private final Table table;
  private double @Nullable [] row;

  public TelemetryLog(FlightProgram program) {
    nodes = program.nodes();
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<String> units = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      Map<Integer, Source> byApid = new TreeMap<>();
      for (PacketKind<?> kind : program.dictionary(node).packets()) {
        if (kind.create() instanceof ChannelPacket packet) {
          List<Field> fields = kind.fields();
          int[] places = new int[fields.size()];
          for (int i = 0; i < places.length; i++) {
            String name = kind.name() + "." + fields.get(i).name();
            places[i] = columns.computeIfAbsent(name, unseen -> columns.size());
            if (places[i] == units.size()) {
              units.add(fields.get(i).unit());
            }
          }
          byApid.put(kind.apid(), new Source(packet, places));
        }
      }
      sources.add(byApid);
    }
    table =
        Table.of("telemetry", columns.keySet().toArray(String[]::new))
            .withUnits(units.toArray(String[]::new));
  }

  public Table table() {
    return table;
  }

  /** Takes the channel packet that a reader stands at. */
  public void take(int node, FrameReader packet) {
    Source source = sources.get(node).get(packet.apid());
    if (source == null || !packet.decodeAnyValues(source.packet())) {
      return;
    }
    if (row == null) {
      row = new double[table.columns().size()];
      Arrays.fill(row, Double.NaN);
    }
    for (int i = 0; i < source.columns().length; i++) {
      row[source.columns()[i]] = source.packet().values[i];
    }
  }

  /** Passes on what one frame held, if it held any channel. */
  public void endFrame(int node, double time, RunObserver observer) {
    if (row != null) {
      observer.row(table, time, List.of(nodes.get(node)), row);
      row = null;
    }
  }
}
