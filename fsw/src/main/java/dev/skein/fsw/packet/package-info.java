/**
 * The bytes on a link: frames of CCSDS space packets under a CRC. A packet states its layout once;
 * encoding, decoding and the dictionary all follow from that.
 */
package dev.skein.fsw.packet;
