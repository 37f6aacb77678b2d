/** A real device in place of a model: which one, and the exchange of frames with it over MQTT. */
package dev.skein.hil.external;
