/**
 * Where each craft belongs: the slots as configured, as they drift or orbit, and as commands move
 * them.
 */
package dev.skein.gnc.guidance;
