/**
 * How computers and watchers find a bench's run on a broker. The bench sends a {@link
 * dev.skein.fsw.handshake.RunAnnouncement}; a {@link dev.skein.fsw.handshake.RunWatch} follows it;
 * a computer compares {@link dev.skein.fsw.handshake.Terms} and makes its {@link
 * dev.skein.fsw.handshake.Claim}.
 */
package dev.skein.fsw.handshake;
