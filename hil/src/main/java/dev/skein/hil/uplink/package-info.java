/**
 * The bench's half of commanding. {@link dev.skein.hil.uplink.CommandQueue} puts a computer's
 * commands in one order and sends them until they are answered; {@link
 * dev.skein.hil.uplink.CommandIntake} feeds it the live ones from the ground.
 */
package dev.skein.hil.uplink;
