/**
 * The scenario file: read, checked, and split into what the bench knows and what the flight side is
 * told.
 */
package dev.skein.tools.scenario;
