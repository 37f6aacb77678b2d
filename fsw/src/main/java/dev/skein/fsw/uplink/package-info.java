/** The ground's end of live commands: to the bench through the broker, until they are answered. */
package dev.skein.fsw.uplink;
