package dev.skein.tools.cli;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Java reads arguments and file names in the locale's encoding, which with no locale is ASCII. A
 * name that it cannot read becomes another name, and results would go to another folder.
 */
final class FileNames {
  private static final char UNREADABLE = '\uFFFD';

  private FileNames() {}

  /** What is wrong, if the working folder or an argument was not read as it is. */
  static Optional<String> fault(String... args) {
    return Stream.concat(Stream.of(args), Stream.of(System.getProperty("user.dir", "")))
        .filter(name -> name.indexOf(UNREADABLE) >= 0)
        .findFirst()
        .map(FileNames::refusal);
  }

  static String refusal(String name) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    return name.replace(UNREADABLE, '?')
        + (encoding.equals("UTF-8")
            ? ": is not a name in UTF-8; rename it, or set LC_ALL to the locale that it is in"
            : ": has letters that Java cannot read in this locale ("
                + encoding
                + "); set LC_ALL=C.UTF-8, as the skein launcher does");
  }
}
