package dev.skein.tools.output;

import dev.skein.fsw.api.Internal;
import java.util.regex.Pattern;

/** The words of a command that a user can paste into a POSIX shell. */
@Internal
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w/.-][\\w/.=:,+-]*");

  private Shell() {}

  /** How this Skein was started, in a form that works from any folder. It is not quoted. */
  public static String launcher() {
    return System.getProperty("skein.launcher", "skein");
  }

  public static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
