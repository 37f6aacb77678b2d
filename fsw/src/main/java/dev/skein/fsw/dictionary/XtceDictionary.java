package dev.skein.fsw.dictionary;

/**
 * The dictionary in XTCE 1.2. It describes CCSDS packets; taking them out of frames, and putting
 * commands into one, is the job of the ground system's link.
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
