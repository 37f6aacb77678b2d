/** The keep-out guard, which stands between any law and the thrusters and keeps craft apart. */
package dev.skein.gnc.safety;
