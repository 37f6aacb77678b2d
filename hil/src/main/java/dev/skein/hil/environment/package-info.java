/** What nature does to a spacecraft: gravity, and the smaller forces from Orekit's models. */
package dev.skein.hil.environment;
