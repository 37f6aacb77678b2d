package dev.skein.fsw.dictionary;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.XtceTypes.Role;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.settings.Node;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** A meta-command for each command: the CCSDS header, the id, its name, then its arguments. */
final class XtceCommands {
  private static final String ID = "command_id";
  private static final int TELECOMMAND = 0x1000;
  private static final int UNSEGMENTED = 0xC000;

  private final Element types =
      Element.of("ArgumentTypeSet").with(XtceTypes.integer(Role.ARGUMENT, ID, 64, true));
  private final Element commands = Element.of("MetaCommandSet");

  private XtceCommands() {}

  static Element of(List<CommandSpec> specs) {
    XtceCommands all = new XtceCommands();
    specs.forEach(all::command);
    return Element.of("CommandMetaData").with(all.types, all.commands);
  }

  private void command(CommandSpec spec) {
    byte[] name = spec.name().getBytes(StandardCharsets.UTF_8);
    Element arguments =
        Element.of("ArgumentList").with(Element.of("Argument", "name", ID, "argumentTypeRef", ID));
    Element entries =
        Element.of("EntryList")
            .with(
                fixed("ccsds_id", word(TELECOMMAND | Apids.COMMANDS)),
                fixed("ccsds_sequence", word(UNSEGMENTED)),
                // The ground system's link fills in the length, as it does the sequence count.
                fixed("ccsds_length", word(0)),
                Element.of("ArgumentRefEntry", "argumentRef", ID),
                fixed("command_name", word(name.length) + HexFormat.of().formatHex(name)));
    for (Argument argument : spec.arguments()) {
      String local = XtceTypes.name(argument.name());
      String type = spec.name() + "_" + local;
      types.with(type(type, argument));
      arguments.with(Element.of("Argument", "name", local, "argumentTypeRef", type));
      entries.with(Element.of("ArgumentRefEntry", "argumentRef", local));
    }
    commands.with(
        Element.of("MetaCommand", "name", spec.name(), "shortDescription", spec.description())
            .with(arguments, Element.of("CommandContainer", "name", spec.name()).with(entries)));
  }

  private static Element type(String name, Argument argument) {
    if (argument.encoding() == Field.Encoding.TEXT) {
      return choice(name, argument.choices());
    }
    Element type =
        argument.encoding() == Field.Encoding.I32
            ? XtceTypes.integer(Role.ARGUMENT, name, 32, true)
            : XtceTypes.real(Role.ARGUMENT, name, argument.unit());
    Element range =
        Element.of(
            "ValidRange",
            "minInclusive",
            Node.of(argument.min()).text(),
            "maxInclusive",
            Node.of(argument.max()).text());
    return type.with(Element.of("ValidRangeSet").with(range));
  }

  /** The label itself goes on the wire, after its length. */
  private static Element choice(String name, List<String> choices) {
    Element labels = Element.of("EnumerationList");
    for (int i = 0; i < choices.size(); i++) {
      labels.with(Element.of("Enumeration", "value", "" + i, "label", choices.get(i)));
    }
    // XTCE 1.2 demands an outer size even with a leading one; this name is how Yamcs waives it.
    Element noOuterSize =
        Element.of("DynamicValue")
            .with(Element.of("ArgumentInstanceRef", "argumentRef", "_yamcs_ignore"));
    return Element.of("EnumeratedArgumentType", "name", name)
        .with(
            XtceTypes.textEncoding(
                noOuterSize, Element.of("LeadingSize", "sizeInBitsOfSizeTag", "16")),
            labels);
  }

  private static Element fixed(String name, String hex) {
    return Element.of(
        "FixedValueEntry", "name", name, "binaryValue", hex, "sizeInBits", "" + 4 * hex.length());
  }

  private static String word(int value) {
    return HexFormat.of().toHexDigits((short) value);
  }
}
