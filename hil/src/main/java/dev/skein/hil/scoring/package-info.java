/** The metrics of a run, worked out from the truth as it flies, in constant memory. */
package dev.skein.hil.scoring;
