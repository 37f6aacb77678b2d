/**
 * Where the formation frame is: the free flyer filters its GNSS, and every craft relays and
 * propagates the result.
 */
package dev.skein.gnc.navigation.orbit;
