package dev.skein.hil.environment;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.almanac.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.EGMFormatReader;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.utils.Constants;

/** Reads a gravity field in the ICGEM or EGM format, whatever the file is called. */
final class GravityFile {
  private static final int USUAL_DEGREE = 70;
  private static final int LONGEST_CAUSE = 300;

  private static final double EARTH_C20 = -4.8417e-4;

  /** Twenty times the Earth's largest normalised term, C(2, 0). */
  private static final double LARGEST_TERM = 0.01;

  private static final Key<String> FILE =
      Key.of("file", Type.TEXT, "An ICGEM or EGM file, relative to the scenario.").required();
  private static final Key<Integer> DEGREE =
      Key.of("degree", Type.integer(2, 360), "And order. By default the file's, up to 70.");
  static final Keys KEYS = Keys.of(FILE, DEGREE);

  private GravityFile() {}

  /** Coefficients that change with time are frozen at the epoch. */
  static NormalizedSphericalHarmonicsProvider read(
      Section section, Sources sources, Instant epoch) {
    int asked = section.find(DEGREE).orElse(USUAL_DEGREE);
    try {
      PotentialCoefficientsReader reader = load(section, sources, asked, epoch);
      int degree = Math.min(asked, reader.getMaxAvailableDegree());
      if (degree < (section.has(DEGREE) ? asked : 2)) {
        throw section.error(DEGREE, "the file goes only to degree " + degree + "; ask for no more");
      }
      int order = Math.min(degree, reader.getMaxAvailableOrder());
      RawSphericalHarmonicsProvider field = reader.getProvider(true, degree, order);
      if (!Gravity.isEarths(field.getMu())
          || !isNear(field.getAe(), Constants.EGM96_EARTH_EQUATORIAL_RADIUS)) {
        throw section.error(
            FILE,
            "is not the Earth's field: its mu is "
                + field.getMu()
                + " m3/s2 and its radius "
                + field.getAe()
                + " m");
      }
      return frozen(field, section, sources, epoch);
    } catch (SettingsException clear) {
      throw clear;
    } catch (IOException | ParseException | RuntimeException e) {
      // Orekit's readers meet some malformed lines with an index out of bounds, or the like.
      String cause =
          e instanceof OrekitException ? String.valueOf(e.getMessage()) : "a line is malformed";
      throw section.error(
          FILE,
          "cannot be read as an ICGEM or EGM gravity field: "
              + cause
                  .substring(0, Math.min(cause.length(), LONGEST_CAUSE))
                  .replaceAll("\\p{Cc}", " "));
    }
  }

  private static boolean isNear(double value, double usual) {
    return Math.abs(value / usual - 1) < 0.01;
  }

  private static PotentialCoefficientsReader load(
      Section section, Sources sources, int degree, Instant epoch)
      throws IOException, ParseException {
    GravityText text = new GravityText(sources.text(section, FILE), section.place(FILE));
    text.requireTermsAt(epoch, degree);
    text.cutNumber().ifPresent(sources::warn);
    PotentialCoefficientsReader reader =
        text.isIcgem()
            ? new ICGEMFormatReader(".*", true, sources.almanac().scales().getTT())
            : new EGMFormatReader(".*", true);
    reader.setMaxParseDegree(degree);
    reader.setMaxParseOrder(degree);
    reader.loadData(
        new ByteArrayInputStream(text.forOrekit().getBytes(StandardCharsets.UTF_8)),
        section.get(FILE));
    return reader;
  }

  private static NormalizedSphericalHarmonicsProvider frozen(
      RawSphericalHarmonicsProvider field, Section section, Sources sources, Instant epoch) {
    RawSphericalHarmonicsProvider.RawSphericalHarmonics terms =
        field.onDate(sources.almanac().date(epoch));
    int degree = field.getMaxDegree();
    double[][] cosines = new double[degree + 1][];
    double[][] sines = new double[degree + 1][];
    for (int n = 0; n <= degree; n++) {
      cosines[n] = new double[n + 1];
      sines[n] = new double[n + 1];
      for (int m = 0; m <= Math.min(n, field.getMaxOrder()); m++) {
        cosines[n][m] = terms.getRawCnm(n, m);
        sines[n][m] = terms.getRawSnm(n, m);
        if (n > 0 && !(Math.abs(cosines[n][m]) + Math.abs(sines[n][m]) < LARGEST_TERM)) {
          throw section.error(
              FILE,
              "its term of degree "
                  + n
                  + " and order "
                  + m
                  + " cannot be the Earth's; is the file damaged?");
        }
      }
    }
    if (!isNear(cosines[2][0], EARTH_C20)) {
      String flaw =
          cosines[2][0] == 0
              ? "has no term C(2, 0), so the Earth has no J2"
              : "its C(2, 0) is " + cosines[2][0] + ", so its J2 is not the Earth's";
      sources.warn(section.place(FILE).say(flaw + "; normalised, the Earth's is " + EARTH_C20));
    }
    if (cosines[degree][degree] == 0 && sines[degree][degree] == 0) {
      sources.warn(
          section
              .place(FILE)
              .say("has no term of degree and order " + degree + "; is it cut short?"));
    }
    return GravityFieldFactory.getNormalizedProvider(
        field.getAe(), field.getMu(), field.getTideSystem(), cosines, sines);
  }
}
