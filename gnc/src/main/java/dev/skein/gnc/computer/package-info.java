/**
 * The flight software as a whole: which laws and plugins there are, and how one computer is wired.
 * Start at {@code FlightTopology}, which lists the components and their wires.
 */
package dev.skein.gnc.computer;
