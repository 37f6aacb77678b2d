package dev.skein.tools.export;

import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.port.DeviceBytes;
import dev.skein.fsw.port.PortStatus;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.time.CycleRate;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Turns a recording into CSV by the dictionary in its own header: one table of all telemetry
 * channels, one for each other kind of packet that came in or went out, and one of units.
 */
public final class RecordingExport {
  private static final List<String> TIME_COLUMNS = List.of("t_s", "cycle");

  private final RecordingHeader header;
  private final CycleRate rate;
  private final OutputFolder folder;
  private final List<Path> written = new ArrayList<>();
  private final OpenFiles<String, CsvWriter> tables = new OpenFiles<>();
  private final Map<Integer, PacketLayout> layouts = new HashMap<>();
  private final List<PacketLayout> channelPackets;
  private final Map<Integer, List<Field>> channelsInFrame = new HashMap<>();
  private final FrameReader packet = new FrameReader();
  private long unreadable;

  private RecordingExport(RecordingHeader header, OutputFolder folder) {
    this.header = header;
    rate = new CycleRate(new Section(Keys.asMapping(header.configuration())).get(RunKeys.CYCLE_HZ));
    PacketKind<PortStatus> status = PortStatus.KIND;
    layouts.put(status.apid(), new PacketLayout(status.apid(), status.name(), status.fields()));
    header.packets().forEach(layout -> layouts.put(layout.apid(), layout));
    channelPackets = header.packets().stream().filter(RecordingExport::isChannels).toList();
    this.folder = folder;
  }

  /** Returns the files written. A recording that is cut or damaged gives its whole records. */
  public static List<Path> write(Path recording, Destination destination, Consumer<String> warnings)
      throws IOException {
    try (RecordingReader reader = RecordingReader.open(recording);
        OutputFolder folder = destination.open()) {
      RecordingExport export = new RecordingExport(reader.header(), folder);
      export.copy(reader);
      folder.publishAll(destination.force());
      if (reader.ending() != RecordingReader.Ending.COMPLETE) {
        warnings.accept(
            "%s: is %s after %s bytes; what came before was exported"
                .formatted(recording, Spelling.of(reader.ending()), reader.goodBytes()));
      }
      if (export.unreadable > 0) {
        warnings.accept(
            recording
                + ": "
                + export.unreadable
                + " packets do not fit its dictionary, and were left out");
      }
      return export.written;
    }
  }

  private void copy(RecordingReader reader) throws IOException {
    try (tables) {
      Stream<String> channelNames =
          channelPackets.stream()
              .flatMap(
                  layout ->
                      layout.fields().stream().map(field -> layout.name() + "." + field.name()));
      CsvWriter channels =
          open("channels", Stream.concat(TIME_COLUMNS.stream(), channelNames).toList());
      writeUnits(open("units", List.of("name", "unit")));
      Frame frame = new Frame();
      while (reader.next(frame)) {
        channelsInFrame.clear();
        for (packet.start(frame); packet.next(); ) {
          take(frame);
        }
        if (!channelsInFrame.isEmpty()) {
          writeChannels(channels, frame);
        }
      }
    }
  }

  private void take(Frame frame) throws IOException {
    if (packet.apid() == Apids.COMMANDS) {
      // A command has no fixed layout. Its acknowledgement, which names it, has a table.
      return;
    }
    PacketLayout layout = layouts.get(packet.apid());
    Optional<List<Field>> fields = layout == null ? Optional.empty() : layout.read(frame, packet);
    Optional<DeviceBytes> device = layout == null ? DeviceBytes.namedIn(packet) : Optional.empty();
    if (device.isPresent()) {
      writeBytes(device.get(), frame);
    } else if (layout == null || fields.isEmpty()) {
      unreadable++;
    } else if (isChannels(layout)) {
      channelsInFrame.put(layout.apid(), fields.get());
    } else {
      String name = table(layout, frame.type());
      if (!tables.has(name)) {
        open(
            name,
            Stream.concat(TIME_COLUMNS.stream(), layout.fields().stream().map(Field::name))
                .toList());
      }
      CsvWriter row = begin(tables.get(name), frame);
      fields.get().forEach(field -> cell(row, field));
      row.endRow();
    }
  }

  private void writeBytes(DeviceBytes device, Frame frame) throws IOException {
    String name = frame.type() == Frame.INPUT ? "from-device" : "to-device";
    if (!tables.has(name)) {
      open(name, Stream.concat(TIME_COLUMNS.stream(), Stream.of("device", "bytes")).toList());
    }
    int from = device.offset(packet);
    String hex = HexFormat.of().formatHex(frame.bytes(), from, from + device.count(packet));
    begin(tables.get(name), frame).text(device.device()).text("0x" + hex).endRow();
  }

  /** A component that reported nothing in this frame has empty cells. */
  private void writeChannels(CsvWriter table, Frame frame) {
    begin(table, frame);
    for (PacketLayout layout : channelPackets) {
      channelsInFrame
          .getOrDefault(layout.apid(), layout.fields())
          .forEach(field -> cell(table, field));
    }
    table.endRow();
  }

  private void writeUnits(CsvWriter table) {
    for (PacketLayout layout : header.packets()) {
      for (Field field : layout.fields()) {
        table.text(layout.name() + "." + field.name()).text(field.unit()).endRow();
      }
    }
  }

  private CsvWriter open(String table, List<String> columns) throws IOException {
    written.add(folder.path().resolve(fileName(table)));
    Path file = folder.drafts().resolve(fileName(table));
    return tables.add(table, new CsvWriter(file, columns));
  }

  private CsvWriter begin(CsvWriter table, Frame frame) {
    return table.number(rate.time(frame.cycle())).whole(frame.cycle());
  }

  private static void cell(CsvWriter row, Field field) {
    if (field.encoding() == Field.Encoding.TEXT || field.value().isEmpty()) {
      row.text(field.value());
    } else if (field.encoding() == Field.Encoding.F64) {
      row.number(Double.parseDouble(field.value()));
    } else {
      row.whole(Long.parseLong(field.value()));
    }
  }

  private static boolean isChannels(PacketLayout layout) {
    return layout.apid() >= Apids.CHANNELS;
  }

  private static String table(PacketLayout layout, int frameType) {
    return (frameType == Frame.INPUT ? "in-" : "out-") + layout.name();
  }

  /** The names come from the recording, which must not choose a path. */
  private String fileName(String table) {
    return (header.computer() + "-" + table).replaceAll("[^A-Za-z0-9_-]", "_") + ".csv";
  }
}
