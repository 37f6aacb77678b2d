package dev.skein.fsw.dictionary;

/** The dictionary in XTCE 1.2. It describes CCSDS packets. */
public final class XtceDictionary {
  private static final String NAMESPACE = "http://www.omg.org/spec/XTCE/20180204";

  private XtceDictionary() {}

  /**
   * The packets as they are on the wire. Taking them out of frames, and putting commands into one,
   * is the job of the ground system's link.
   */
  public static String of(Dictionary dictionary) {
    return document(dictionary, false);
  }

  /** The packets that pass between the gateway and a ground system. */
  public static String forGateway(Dictionary dictionary) {
    return document(dictionary, true);
  }

  private static String document(Dictionary dictionary, boolean gateway) {
    return Element.of("SpaceSystem", "xmlns", NAMESPACE, "name", "skein")
        .with(
            XtceTelemetry.of(dictionary, gateway), XtceCommands.of(dictionary.commands(), gateway))
        .toDocument();
  }
}
