package dev.skein.fsw.replay;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.CycleTiming;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares output frames packet by packet, each by its own side's layouts. Timing and state are
 * left out.
 */
final class FrameComparison {
  /** A packet's identity in its frame: its APID, and how many with that APID came before it. */
  private record Slot(int apid, int occurrence) {}

  private record Content(String name, byte[] data, Optional<List<Field>> fields) {}

  private final List<PacketLayout> recordedLayouts;
  private final List<PacketLayout> replayedLayouts;
  private final FrameReader left = new FrameReader();
  private final FrameReader right = new FrameReader();

  FrameComparison(List<PacketLayout> recordedLayouts, List<PacketLayout> replayedLayouts) {
    this.recordedLayouts = recordedLayouts;
    this.replayedLayouts = replayedLayouts;
  }

  /** Whether the packets with such APIDs are the same, in the same order. It is quick. */
  boolean agree(Frame recorded, Frame replayed, IntPredicate apids) {
    left.start(recorded);
    right.start(replayed);
    while (next(left, apids)) {
      if (!next(right, apids)
          || left.apid() != right.apid()
          || !Arrays.equals(
              recorded.bytes(),
              left.dataOffset(),
              left.dataOffset() + left.dataLength(),
              replayed.bytes(),
              right.dataOffset(),
              right.dataOffset() + right.dataLength())) {
        return false;
      }
    }
    return !next(right, apids);
  }

  /** The first difference among such packets, in frames that do not {@link #agree}. */
  Difference explain(Frame recorded, Frame replayed, IntPredicate apids) {
    Map<Slot, Content> before = contents(recorded, recordedLayouts, apids);
    Map<Slot, Content> after = contents(replayed, replayedLayouts, apids);
    Set<Slot> slots = new LinkedHashSet<>(before.keySet());
    slots.addAll(after.keySet());
    return slots.stream()
        .flatMap(slot -> differ(recorded.cycle(), slot, before.get(slot), after.get(slot)).stream())
        .findFirst()
        .orElseGet(
            () ->
                new Difference(recorded.cycle(), "order", "", names(before), names(after), false));
  }

  private static Optional<Difference> differ(
      long cycle, Slot slot, @Nullable Content before, @Nullable Content after) {
    String packet = Objects.requireNonNullElse(before, after).name();
    boolean commanded = Apids.isDigested(slot.apid());
    if (before != null && after != null && Arrays.equals(before.data(), after.data())) {
      return Optional.empty();
    }
    List<Field> was = fields(before);
    List<Field> now = fields(after);
    OptionalInt at =
        IntStream.range(0, Math.max(was.size(), now.size()))
            .filter(i -> i >= was.size() || i >= now.size() || !was.get(i).equals(now.get(i)))
            .findFirst();
    if (before == null || after == null || at.isEmpty()) {
      return Optional.of(new Difference(cycle, packet, "", whole(before), whole(after), commanded));
    }
    int i = at.getAsInt();
    String field = (i < was.size() ? was : now).get(i).name();
    return Optional.of(
        new Difference(cycle, packet, field, value(was, field), value(now, field), commanded));
  }

  private static List<Field> fields(@Nullable Content content) {
    return content == null ? List.of() : content.fields().orElse(List.of());
  }

  private static String value(List<Field> fields, String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .map(FrameComparison::shown)
        .orElse("no such field");
  }

  private static String shown(Field field) {
    return field.encoding() == Field.Encoding.TEXT
        ? Spelling.quote(field.value())
        : (field.value() + " " + field.unit()).strip();
  }

  /** A packet's first few values that are not zero, which is enough to recognise it by. */
  private static String whole(@Nullable Content content) {
    if (content == null) {
      return "no such packet";
    }
    return content
        .fields()
        .map(FrameComparison::firstValues)
        .orElseGet(() -> "the bytes " + Spelling.quote(HexFormat.of().formatHex(content.data())));
  }

  private static String firstValues(List<Field> fields) {
    String values =
        fields.stream()
            .filter(field -> !field.value().matches("-?0(\\.0)?"))
            .limit(3)
            .map(field -> field.name() + " " + shown(field))
            .collect(Collectors.joining(", "));
    return values.isEmpty() ? "one of zeros" : "one with {" + values + "}";
  }

  private static String names(Map<Slot, Content> contents) {
    return contents.values().stream().map(Content::name).toList().toString();
  }

  private Map<Slot, Content> contents(Frame frame, List<PacketLayout> layouts, IntPredicate apids) {
    Map<Slot, Content> contents = new LinkedHashMap<>();
    Map<Integer, Integer> seen = new HashMap<>();
    for (left.start(frame); next(left, apids); ) {
      int apid = left.apid();
      Optional<PacketLayout> layout = layouts.stream().filter(l -> l.apid() == apid).findFirst();
      contents.put(
          new Slot(apid, seen.merge(apid, 1, Integer::sum)),
          new Content(
              layout.map(PacketLayout::name).orElse("with APID " + apid),
              Arrays.copyOfRange(
                  frame.bytes(), left.dataOffset(), left.dataOffset() + left.dataLength()),
              layout.flatMap(known -> known.read(frame, left))));
    }
    return contents;
  }

  private static boolean next(FrameReader reader, IntPredicate apids) {
    while (reader.next()) {
      if (reader.apid() != CycleTiming.KIND.apid()
          && !Apids.isState(reader.apid())
          && apids.test(reader.apid())) {
        return true;
      }
    }
    return false;
  }
}
