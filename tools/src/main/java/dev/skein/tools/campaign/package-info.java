/**
 * Monte Carlo campaigns: many runs of one scenario, each a pure function of the scenario and the
 * run's number, so that threads, interruptions and clusters cannot change the result.
 */
package dev.skein.tools.campaign;
