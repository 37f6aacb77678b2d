/** Which devices each spacecraft carries. */
package dev.skein.hil.equipment;
