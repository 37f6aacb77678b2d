/**
 * A scenario's {@code dispersions}: which settings vary from run to run, and the values that each
 * run draws. A draw depends only on the seed, the run's number and the setting's path.
 */
package dev.skein.tools.dispersion;
