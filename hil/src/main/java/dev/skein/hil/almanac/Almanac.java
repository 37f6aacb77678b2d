package dev.skein.hil.almanac;

import dev.skein.fsw.api.Internal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.IERSConventions;

/**
 * Orekit's time scales, frames and bodies. Nothing is loaded until it is asked for.
 *
 * <p>Orekit interpolates frames on a grid that hangs on the first date asked for. So each run has
 * an almanac of its own, or its last bits would depend on the runs before it.
 */
public final class Almanac {
  private final Optional<Path> folder;
  private @Nullable DataContext context;

  /** With no folder: built-in leap seconds, no Earth orientation data, analytical Sun and Moon. */
  public Almanac(Optional<Path> folder) {
    this.folder = folder;
  }

  /** Another almanac on the same data, with nothing cached. */
  public Almanac fresh() {
    return new Almanac(folder);
  }

  public Optional<Path> folder() {
    return folder;
  }

  public DataContext context() {
    if (context == null) {
      context = folder.map(Almanac::fromFolder).orElseGet(Almanac::builtIn);
    }
    return context;
  }

  public TimeScales scales() {
    return context().getTimeScales();
  }

  public AbsoluteDate date(Instant utc) {
    return new AbsoluteDate(utc, scales().getUTC());
  }

  public Frame eme2000() {
    return context().getFrames().getEME2000();
  }

  public OneAxisEllipsoid earth() {
    return new OneAxisEllipsoid(
        Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
        Constants.WGS84_EARTH_FLATTENING,
        context().getFrames().getITRF(IERSConventions.IERS_2010, true));
  }

  /** Whether the folder has planetary ephemerides for both ends of a span of time. */
  public boolean hasEphemerides(Instant from, double seconds) {
    if (folder.isEmpty()) {
      return false;
    }
    try {
      for (AbsoluteDate date : List.of(date(from), date(from).shiftedBy(seconds))) {
        sun(true).getPosition(date, eme2000());
        moon(true).getPosition(date, eme2000());
      }
      return true;
    } catch (OrekitException absent) {
      return false;
    }
  }

  /** What to tell a user whose folder has no Earth orientation data for some of a span of time. */
  @Internal
  public Optional<String> lackOfEarthOrientation(Instant from, double seconds) {
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    EOPHistory history = context().getFrames().getEOPHistory(IERSConventions.IERS_2010, true);
    String effect = "UT1 is taken for UTC, which can turn an Earth-fixed state by 450 m";
    if (history.getEntries().isEmpty()) {
      return Optional.of("has no Earth orientation data, so " + effect);
    }
    AbsoluteDate first = history.getStartDate();
    AbsoluteDate last = history.getEndDate();
    if (first.isAfter(date(from)) || last.isBefore(date(from).shiftedBy(seconds))) {
      return Optional.of(
          "its Earth orientation data run from %s to %s, and do not cover this run. Outside them %s; update the folder"
              .formatted(day(first), day(last), effect));
    }
    return Optional.empty();
  }

  private String day(AbsoluteDate date) {
    return date.getComponents(scales().getUTC()).getDate().toString();
  }

  public ExtendedPositionProvider sun(boolean fromEphemerides) {
    return fromEphemerides
        ? context().getCelestialBodies().getSun()
        : new AnalyticalSolarPositionProvider(context());
  }

  public ExtendedPositionProvider moon(boolean fromEphemerides) {
    return fromEphemerides
        ? context().getCelestialBodies().getMoon()
        : new LowPrecisionMoon(scales().getJ2000Epoch(), eme2000());
  }

  private static DataContext fromFolder(Path folder) {
    LazyLoadedDataContext loaded = new LazyLoadedDataContext();
    loaded.getDataProvidersManager().addProvider(new DirectoryCrawler(folder.toFile()));
    return loaded;
  }

  private static DataContext builtIn() {
    TimeScales scales = TimeScales.of(LeapSeconds.all(), (conventions, unused) -> List.of());
    LazyLoadedDataContext empty = new LazyLoadedDataContext();
    return new CompositeDataContext(
        scales,
        Frames.of(scales, empty.getCelestialBodies()),
        empty.getCelestialBodies(),
        empty.getGravityFields(),
        empty.getGeoMagneticFields());
  }
}
