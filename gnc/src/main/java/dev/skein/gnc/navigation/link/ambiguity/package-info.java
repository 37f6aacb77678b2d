/**
 * Integer ambiguity resolution for the AFF's carrier phases. Start at {@code Ambiguity}, which
 * estimates and fixes one phase's whole wavelengths. A {@code Carrier} holds one end's through each
 * lock, and {@code Carriers} turns both ends' samples into a measurement vector.
 */
package dev.skein.gnc.navigation.link.ambiguity;
