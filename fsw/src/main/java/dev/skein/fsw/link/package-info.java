/**
 * How frames travel: between threads in memory, or through an MQTT broker. Both links carry the
 * same bytes, and neither ever blocks a sender.
 */
package dev.skein.fsw.link;
