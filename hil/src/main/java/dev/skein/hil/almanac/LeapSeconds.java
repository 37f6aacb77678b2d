package dev.skein.hil.almanac;

import java.util.ArrayList;
import java.util.List;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** TAI - UTC since 1972, from IERS Bulletin C. Orekit itself knows the years before. */
final class LeapSeconds {
  private static final int FIRST_OFFSET = 10;

  /** The year and month at whose start each offset began; each is one second more than the last. */
  private static final int[] MONTHS = {
    1972_01, 1972_07, 1973_01, 1974_01, 1975_01, 1976_01, 1977_01, 1978_01, 1979_01, 1980_01,
    1981_07, 1982_07, 1983_07, 1985_07, 1988_01, 1990_01, 1991_01, 1992_07, 1993_07, 1994_07,
    1996_01, 1997_07, 1999_01, 2006_01, 2009_01, 2012_07, 2015_07, 2017_01
  };

  private LeapSeconds() {}

  static List<OffsetModel> all() {
    List<OffsetModel> offsets = new ArrayList<>();
    for (int month : MONTHS) {
      DateComponents start = new DateComponents(month / 100, month % 100, 1);
      offsets.add(new OffsetModel(start, FIRST_OFFSET + offsets.size()));
    }
    return offsets;
  }
}
