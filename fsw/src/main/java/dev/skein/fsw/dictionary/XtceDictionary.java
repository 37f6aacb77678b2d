package dev.skein.fsw.dictionary;

/**
 * The dictionary in XTCE 1.2. It describes the CCSDS packets that pass between the gateway and a
 * ground system.
 */
public final class XtceDictionary {
  private static final String NAMESPACE = "http://www.omg.org/spec/XTCE/20180204";

  private XtceDictionary() {}

  public static String of(Dictionary dictionary) {
    return Element.of("SpaceSystem", "xmlns", NAMESPACE, "name", "skein")
        .with(XtceTelemetry.of(dictionary), XtceCommands.of(dictionary.commands()))
        .toDocument();
  }
}
