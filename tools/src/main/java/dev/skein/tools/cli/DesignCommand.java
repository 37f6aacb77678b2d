package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.yaml.YamlReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import picocli.CommandLine.Command;

/** {@code skein design}. */
@Command(
    name = "design",
    description = "Works out a law's gains from a specification.",
    subcommands = {DesignRingCommand.class, DesignLqgCommand.class})
final class DesignCommand {
  /** Reads an option as a scenario's key would be read, so that both have the same limits. */
  static <T> T read(String option, String text, Type<T> type) {
    Place place = new Place(option, 0, "");
    boolean bareList = text.contains(",") && !text.strip().startsWith("[");
    return type.read(YamlReader.parse(bareList ? "[" + text + "]" : text, place));
  }

  /** Seven significant figures. */
  static String number(double value) {
    return Node.of(new BigDecimal(value, new MathContext(7)).doubleValue())
        .text()
        .toLowerCase(Locale.ROOT);
  }

  /** A pole, or with an imaginary part the pair that it belongs to. */
  static String pole(Complex pole) {
    return number(pole.getReal())
        + (pole.getImaginary() == 0 ? "" : " +- " + number(Math.abs(pole.getImaginary())) + "j");
  }

  /** Makes each line a YAML comment, so that all the output can be pasted into a scenario. */
  static String commented(String text) {
    return text.lines().map(line -> ("# " + line).strip() + "\n").collect(Collectors.joining());
  }
}
