package dev.skein.fsw.dictionary;

import java.util.List;
import java.util.function.ToIntFunction;

/** The parts of XTCE that telemetry and commands have in common. */
final class XtceTypes {
  /** Parameters' and arguments' types differ only in this word. */
  enum Role {
    PARAMETER("Parameter"),
    ARGUMENT("Argument");

    private final String word;

    Role(String word) {
      this.word = word;
    }
  }

  private XtceTypes() {}

  /** XTCE names may not hold a dot, a slash, a colon, a bracket or a space. */
  static String name(String text) {
    return text.replaceAll("[^A-Za-z0-9_-]", "_");
  }

  static Element integer(Role role, String name, int bits, boolean signed) {
    return Element.of(
            "Integer" + role.word + "Type",
            "name",
            name,
            "signed",
            "" + signed,
            "sizeInBits",
            bits > 32 ? "64" : "32")
        .with(integerEncoding(bits, signed));
  }

  static Element integerEncoding(int bits, boolean signed) {
    return Element.of(
        "IntegerDataEncoding",
        "sizeInBits",
        "" + bits,
        "encoding",
        signed ? "twosComplement" : "unsigned");
  }

  static Element real(Role role, String name, String unit) {
    Element type = Element.of("Float" + role.word + "Type", "name", name, "sizeInBits", "64");
    if (!unit.isEmpty()) {
      type.with(Element.of("UnitSet").with(Element.of("Unit").withText(unit)));
    }
    return type.with(realEncoding());
  }

  static Element realEncoding() {
    return Element.of("FloatDataEncoding", "sizeInBits", "64", "encoding", "IEEE754_1985");
  }

  static Element enumeration(
      Role role, String name, Element encoding, List<String> labels, ToIntFunction<String> value) {
    Element list = Element.of("EnumerationList");
    for (String label : labels) {
      list.with(Element.of("Enumeration", "value", "" + value.applyAsInt(label), "label", label));
    }
    return Element.of("Enumerated" + role.word + "Type", "name", name).with(encoding, list);
  }

  /** UTF-8 whose size is given by these children of {@code Variable}. */
  static Element textEncoding(Element... size) {
    return Element.of("StringDataEncoding", "encoding", "UTF-8")
        .with(Element.of("Variable", "maxSizeInBits", "" + 8 * 0xFFFF).with(size));
  }
}
