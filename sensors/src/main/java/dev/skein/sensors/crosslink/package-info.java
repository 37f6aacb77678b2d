/**
 * The radio between neighbours. It carries any packet in the peer range of APIDs, and looks only at
 * the address in front.
 */
package dev.skein.sensors.crosslink;
