package dev.skein.tools.dictionary;

import dev.skein.fsw.dictionary.Dictionary;

/**
 * A dictionary as XTCE.
 *
 * @deprecated Use {@link dev.skein.fsw.dictionary.XtceDictionary}.
 */
@Deprecated
public final class XtceDictionary {
  private XtceDictionary() {}

  public static String of(Dictionary dictionary) {
    return dev.skein.fsw.dictionary.XtceDictionary.of(dictionary);
  }
}
