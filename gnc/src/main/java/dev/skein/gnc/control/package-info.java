/**
 * What every formation law has in common. Each law has a package of its own below this one; a
 * plugin supplies one through {@link dev.skein.gnc.control.Law}.
 */
package dev.skein.gnc.control;
