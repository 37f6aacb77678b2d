/** Funase and others' law: each craft follows the one ahead, which also passes its control down. */
package dev.skein.gnc.control.relay;
