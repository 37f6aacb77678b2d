/** An MQTT broker inside the process, so that a bench needs nothing else installed. */
package dev.skein.hil.broker;
