/**
 * The messages that pass between the parts of one flight computer. Each holds for the present
 * cycle's time unless it says otherwise. "Lvlh" names the formation frame, also in deep space.
 */
package dev.skein.gnc.signal;
