package dev.skein.fsw.packet;

/** One scalar of a packet, with its value as text that reads back exactly. */
public record Field(String name, Encoding encoding, String unit, String value) {

  /** How a field lies on the wire. Numbers are big-endian. */
  public enum Encoding {
    /** One byte: 0 or 1. */
    FLAG,
    U8,
    U16,
    I32,
    I64,
    /** IEEE 754 binary64. */
    F64,
    /** A 16-bit count of bytes, then that many of UTF-8. */
    TEXT
  }
}
