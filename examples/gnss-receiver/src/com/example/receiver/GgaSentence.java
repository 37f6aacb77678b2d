package com.example.receiver;

import dev.skein.fsw.framing.Checksum;
import java.nio.ByteBuffer;

/** Reads NMEA's GGA sentence, with no allocation. */
final class GgaSentence {
  private static final int FIELDS_READ = 10;

  double secondOfDay;
  double latitude;
  double longitude;
  double height;

  /** Where each field begins. */
  private final int[] starts = new int[FIELDS_READ + 1];

  /** Says whether the line is a GGA with a sound checksum and a fix. */
  boolean read(ByteBuffer line) {
    byte[] text = line.array();
    int star = line.limit() - 3;
    if (star < 6 || text[3] != 'G' || text[4] != 'G' || text[5] != 'A' || text[star] != '*') {
      return false;
    }
    int sent = Character.digit(text[star + 1], 16) << 4 | Character.digit(text[star + 2], 16);
    if (sent != Checksum.XOR_8.of(text, 1, star) || !split(text, star)) {
      return false;
    }
    double clock = number(text, 1);
    secondOfDay = 3600 * Math.floor(clock / 1e4) + 60 * Math.floor(clock % 1e4 / 100) + clock % 100;
    latitude = degrees(number(text, 2)) * (text[starts[3]] == 'S' ? -1 : 1);
    longitude = degrees(number(text, 4)) * (text[starts[5]] == 'W' ? -1 : 1);
    height = number(text, 9);
    return number(text, 6) > 0 && Double.isFinite(secondOfDay + latitude + longitude + height);
  }

  private boolean split(byte[] text, int end) {
    int field = 0;
    for (int i = 0; i < end && field < FIELDS_READ; i++) {
      if (text[i] == ',') {
        starts[++field] = i + 1;
      }
    }
    return field == FIELDS_READ;
  }

  /** NaN if the field is empty or not a number. */
  private double number(byte[] text, int field) {
    int end = starts[field + 1] - 1;
    boolean negative = text[starts[field]] == '-';
    int first = starts[field] + (negative ? 1 : 0);
    double digits = 0;
    double scale = 1;
    boolean fraction = false;
    for (int i = first; i < end; i++) {
      if (text[i] == '.' && !fraction) {
        fraction = true;
      } else if (text[i] >= '0' && text[i] <= '9') {
        digits = 10 * digits + (text[i] - '0');
        scale *= fraction ? 10 : 1;
      } else {
        return Double.NaN;
      }
    }
    return first == end ? Double.NaN : (negative ? -digits : digits) / scale;
  }

  /** From NMEA's dddmm.mmmm. */
  private static double degrees(double packed) {
    return Math.floor(packed / 100) + packed % 100 / 60;
  }
}
