package dev.skein.fsw.dictionary;

import dev.skein.fsw.dictionary.XtceTypes.Role;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.ChannelSpec;
import java.util.List;

/** A container for each kind of packet, chosen by its APID, and a parameter for each field. */
final class XtceTelemetry {
  private static final String HEADER = "ccsds";

  private final Element types = Element.of("ParameterTypeSet");
  private final Element parameters = Element.of("ParameterSet");
  private final Element containers = Element.of("ContainerSet");
  private final Dictionary dictionary;

  private XtceTelemetry(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  static Element of(Dictionary dictionary, boolean gateway) {
    XtceTelemetry telemetry = new XtceTelemetry(dictionary);
    telemetry.header();
    dictionary.packets().forEach(telemetry::packet);
    if (gateway) {
      telemetry.packet(GatewayAnswer.KIND);
    }
    return Element.of("TelemetryMetaData")
        .with(telemetry.types, telemetry.parameters, telemetry.containers);
  }

  private void header() {
    Element entries =
        Element.of("EntryList")
            .with(
                integer("ccsds_version", 3, false),
                integer("ccsds_type", 1, false),
                integer("ccsds_secondaryHeader", 1, false),
                integer("ccsds_apid", 11, false),
                integer("ccsds_sequenceFlags", 2, false),
                integer("ccsds_sequenceCount", 14, false),
                integer("ccsds_length", 16, false));
    containers.with(
        Element.of("SequenceContainer", "name", HEADER, "abstract", "true").with(entries));
  }

  private void packet(PacketKind<?> kind) {
    // A component and a packet may have one name, so channels have a prefix.
    String container =
        XtceTypes.name(kind.apid() >= Apids.CHANNELS ? "channels_" + kind.name() : kind.name());
    Element entries = Element.of("EntryList");
    for (Field field : kind.fields()) {
      String name = container + "_" + XtceTypes.name(field.name());
      switch (field.encoding()) {
        case FLAG, U8 -> entries.with(oneByte(name, kind.choices(field.name())));
        case U16 -> entries.with(integer(name, 16, false));
        case I32 -> entries.with(integer(name, 32, true));
        case I64 -> entries.with(integer(name, 64, true));
        case F64 -> entries.with(real(name, kind, field));
        case TEXT -> entries.with(integer(name + "_bytes", 16, false), text(name, name + "_bytes"));
      }
    }
    Element apid =
        Element.of("Comparison", "parameterRef", "ccsds_apid", "value", "" + kind.apid());
    containers.with(
        Element.of("SequenceContainer", "name", container, "shortDescription", kind.description())
            .with(
                entries,
                Element.of("BaseContainer", "containerRef", HEADER)
                    .with(Element.of("RestrictionCriteria").with(apid))));
  }

  private Element oneByte(String name, List<String> choices) {
    return choices.isEmpty()
        ? integer(name, 8, false)
        : parameter(name, enumeration(name, XtceTypes.integerEncoding(8, false), choices));
  }

  private Element real(String name, PacketKind<?> kind, Field field) {
    return dictionary.components().stream()
        .filter(component -> kind.apid() >= Apids.CHANNELS && component.name().equals(kind.name()))
        .flatMap(component -> component.channels().stream())
        .filter(channel -> channel.name().equals(field.name()))
        .findFirst()
        .map(channel -> channel(name, kind.name(), channel))
        .orElseGet(() -> parameter(name, XtceTypes.real(Role.PARAMETER, name, field.unit())));
  }

  private Element channel(String name, String component, ChannelSpec channel) {
    Element type =
        channel.choices().isEmpty()
            ? XtceTypes.real(Role.PARAMETER, name, channel.unit())
            : enumeration(name, XtceTypes.realEncoding(), channel.choices());
    List<Limit> limits =
        dictionary.limits().stream()
            .filter(limit -> limit.channel().equals(component + "." + channel.name()))
            .toList();
    return parameter(
        name, type.withFilled(XtceAlarms.of(limits, channel.choices())), channel.description());
  }

  private static Element enumeration(String name, Element encoding, List<String> choices) {
    return XtceTypes.enumeration(Role.PARAMETER, name, encoding, choices, choices::indexOf);
  }

  private Element integer(String name, int bits, boolean signed) {
    return parameter(name, XtceTypes.integer(Role.PARAMETER, name, bits, signed));
  }

  private Element text(String name, String byteCount) {
    Element size =
        Element.of("DynamicValue")
            .with(
                Element.of("ParameterInstanceRef", "parameterRef", byteCount),
                Element.of("LinearAdjustment", "slope", "8"));
    return parameter(
        name, Element.of("StringParameterType", "name", name).with(XtceTypes.textEncoding(size)));
  }

  private Element parameter(String name, Element type) {
    return parameter(name, type, "");
  }

  /** Declares a parameter with a type of the same name, and returns its entry. */
  private Element parameter(String name, Element type, String description) {
    types.with(type);
    parameters.with(
        description.isEmpty()
            ? Element.of("Parameter", "name", name, "parameterTypeRef", name)
            : Element.of(
                "Parameter",
                "name",
                name,
                "parameterTypeRef",
                name,
                "shortDescription",
                description));
    return Element.of("ParameterRefEntry", "parameterRef", name);
  }
}
