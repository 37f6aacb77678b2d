package dev.skein.fsw.component;

import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;

/** Says why a packet of one kind could not be decoded. Its texts are made at start. */
final class MalformedEvents {
  private final String kind;
  private final Event general;
  private final Event wrongLength;
  private final Event unknownChoice;

  /** One for each of the packet's reals. */
  private final Event[] notFinite;

  MalformedEvents(Health health, PacketKind<?> kind) {
    this.kind = kind.name();
    general = health.malformed;
    wrongLength = general.because("its data has {0} bytes, and should have {1}");
    unknownChoice = general.because("a field holds none of its choices");
    notFinite =
        kind.fields().stream()
            .filter(field -> field.encoding() == Field.Encoding.F64)
            .map(field -> general.because(field.name() + " is NaN or infinite"))
            .toArray(Event[]::new);
  }

  /** For a reader whose decoding has just failed. */
  void raise(FrameReader reader) {
    int expected = reader.expectedLength();
    if (expected < 0) {
      unknownChoice.raise(kind);
    } else if (expected != reader.dataLength()) {
      wrongLength.raise(kind, reader.dataLength(), expected);
    } else if (reader.firstNotFinite() < notFinite.length) {
      notFinite[reader.firstNotFinite()].raise(kind);
    } else {
      // A layout may have more reals for some values than it declares.
      general.raise(kind);
    }
  }
}
