/**
 * Each craft's own state in the formation frame: from the tracker, or from the AFF's links, summed
 * outward from the free flyer.
 */
package dev.skein.gnc.navigation.formation;
