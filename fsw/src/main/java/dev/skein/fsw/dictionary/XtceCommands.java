package dev.skein.fsw.dictionary;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.XtceTypes.Role;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/**
 * A meta-command for each command: the CCSDS header, the id, its name, then its arguments. The
 * gateway fills in the id, takes a choice as a number, and gives an answer that verifies it.
 */
final class XtceCommands {
  /** Where Yamcs keeps the sequence count that it gave a command. */
  private static final String SENT_COUNT = "/yamcs/cmdHist/ccsds-seqcount";

  private static final String ID = "command_id";
  private static final String ANSWER = GatewayAnswer.KIND.name();
  private static final String LONGEST_WAIT = "PT120S";
  private static final int TELECOMMAND = 0x1000;
  private static final int UNSEGMENTED = 0xC000;

  private final Element types = Element.of("ArgumentTypeSet");
  private final Element commands = Element.of("MetaCommandSet");
  private final boolean gateway;

  private XtceCommands(boolean gateway) {
    this.gateway = gateway;
  }

  static Element of(List<CommandSpec> specs, boolean gateway) {
    XtceCommands all = new XtceCommands(gateway);
    if (!gateway) {
      all.types.with(XtceTypes.integer(Role.ARGUMENT, ID, 64, true));
    }
    specs.forEach(all::command);
    return Element.of("CommandMetaData").withFilled(all.types).withFilled(all.commands);
  }

  private void command(CommandSpec spec) {
    byte[] name = spec.name().getBytes(StandardCharsets.UTF_8);
    Element arguments = Element.of("ArgumentList");
    if (!gateway) {
      arguments.with(Element.of("Argument", "name", ID, "argumentTypeRef", ID));
    }
    int dataBytes = Long.BYTES + Short.BYTES + name.length;
    for (Argument argument : spec.arguments()) {
      dataBytes += argument.encoding() == Field.Encoding.F64 ? Double.BYTES : Integer.BYTES;
    }
    Element entries =
        Element.of("EntryList")
            .with(
                fixed(
                    "ccsds_id",
                    word(TELECOMMAND | (gateway ? Apids.GATEWAY_COMMAND : Apids.COMMANDS))),
                fixed("ccsds_sequence", word(UNSEGMENTED)),
                // On the wire a choice is a word, so the ground system's link fills in the length.
                fixed("ccsds_length", word(gateway ? dataBytes - 1 : 0)),
                gateway
                    ? fixed(ID, "00".repeat(Long.BYTES))
                    : Element.of("ArgumentRefEntry", "argumentRef", ID),
                fixed("command_name", word(name.length) + HexFormat.of().formatHex(name)));
    for (Argument argument : spec.arguments()) {
      String local = XtceTypes.name(argument.name());
      String type = spec.name() + "_" + local;
      types.with(type(type, argument));
      arguments.with(Element.of("Argument", "name", local, "argumentTypeRef", type));
      entries.with(Element.of("ArgumentRefEntry", "argumentRef", local));
    }
    Element command =
        Element.of("MetaCommand", "name", spec.name(), "shortDescription", spec.description())
            .withFilled(arguments)
            .with(Element.of("CommandContainer", "name", spec.name()).with(entries));
    commands.with(gateway ? command.with(verifiers()) : command);
  }

  private Element type(String name, Argument argument) {
    if (argument.encoding() == Field.Encoding.TEXT) {
      List<String> choices = argument.choices();
      return gateway
          ? XtceTypes.enumeration(
              Role.ARGUMENT, name, XtceTypes.integerEncoding(32, true), choices, ChoiceCode::of)
          : XtceTypes.enumeration(Role.ARGUMENT, name, labelEncoding(), choices, choices::indexOf);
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
  private static Element labelEncoding() {
    // XTCE 1.2 demands an outer size even with a leading one; this name is how Yamcs waives it.
    Element noOuterSize =
        Element.of("DynamicValue")
            .with(Element.of("ArgumentInstanceRef", "argumentRef", "_yamcs_ignore"));
    return XtceTypes.textEncoding(
        noOuterSize, Element.of("LeadingSize", "sizeInBitsOfSizeTag", "16"));
  }

  private static Element verifiers() {
    Element reason = Element.of("ReturnParmRef", "parameterRef", ANSWER + "_reason");
    return Element.of("VerifierSet")
        .with(verifier("CompleteVerifier", "=="), verifier("FailedVerifier", "!=").with(reason));
  }

  /** It holds once this command's answer compares so with "accepted". */
  private static Element verifier(String kind, String comparison) {
    Element accepted = Element.of("Value").withText(Spelling.of(GatewayAnswer.Result.ACCEPTED));
    Element both =
        Element.of("ANDedConditions")
            .with(
                condition(ANSWER + "_sequenceCount", "==", parameter(SENT_COUNT)),
                condition(ANSWER + "_result", comparison, accepted));
    return Element.of(kind)
        .with(
            Element.of("BooleanExpression").with(both),
            Element.of(
                "CheckWindow",
                "timeToStopChecking",
                LONGEST_WAIT,
                "timeWindowIsRelativeTo",
                "commandRelease"));
  }

  private static Element condition(String parameter, String comparison, Element other) {
    return Element.of("Condition")
        .with(parameter(parameter), Element.of("ComparisonOperator").withText(comparison), other);
  }

  private static Element parameter(String name) {
    return Element.of("ParameterInstanceRef", "parameterRef", name);
  }

  private static Element fixed(String name, String hex) {
    return Element.of(
        "FixedValueEntry", "name", name, "binaryValue", hex, "sizeInBits", "" + 4 * hex.length());
  }

  private static String word(int value) {
    return HexFormat.of().toHexDigits((short) value);
  }
}
