package dev.skein.fsw.settings;

/** Where a setting was written: a file or option, a line (0 if none), and the path of keys. */
public record Place(String source, int line, String path) {
  public static final Place NOWHERE = new Place("", 0, "");

  public Place child(String key) {
    return new Place(source, line, path.isEmpty() ? key : path + "." + key);
  }

  public Place item(int index) {
    return new Place(source, line, path + "[" + index + "]");
  }

  public Place atLine(int newLine) {
    return new Place(source, newLine, path);
  }

  /** A sentence about this place, such as {@code a.yaml:3: orbit.radius_m: is too small}. */
  public String say(String message) {
    String where = line > 0 ? source + ":" + line : source;
    return (where.isEmpty() ? "" : where + ": ") + (path.isEmpty() ? "" : path + ": ") + message;
  }

  public SettingsException error(String problemAndRemedy) {
    return new SettingsException(say(problemAndRemedy));
  }
}
