/** What the laws that steer each craft to a place in the formation frame have in common. */
package dev.skein.gnc.control.tracking;
