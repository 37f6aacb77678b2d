/**
 * The faults that a scenario can inject, and when each is in force. The flight side is told
 * nothing.
 */
package dev.skein.hil.fault;
