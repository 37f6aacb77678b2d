/** Random streams that depend on the seed and their own name, and on nothing else. */
package dev.skein.hil.noise;
