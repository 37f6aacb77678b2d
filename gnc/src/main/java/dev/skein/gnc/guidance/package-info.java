/** Where each craft belongs: the slots as configured, as they drift, and as commands move them. */
package dev.skein.gnc.guidance;
