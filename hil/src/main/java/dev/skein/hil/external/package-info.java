/**
 * Real devices in place of models. {@code Attachments} reads which they are and how each is wired,
 * and a {@code DevicePort} exchanges frames with one over MQTT, a serial port or UDP.
 */
package dev.skein.hil.external;
