/**
 * Relative navigation on the AFF sensor. One end of each link hosts its filter. The other sends its
 * half of each epoch's measurements, with its attitude and thrust, and gets the estimate back.
 */
package dev.skein.gnc.navigation.link;
