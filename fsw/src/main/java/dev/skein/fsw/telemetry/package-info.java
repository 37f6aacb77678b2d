/** What a computer reports about itself: events, and the values of its channels. */
package dev.skein.fsw.telemetry;
