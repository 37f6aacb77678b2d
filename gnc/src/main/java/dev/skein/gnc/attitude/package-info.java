/** Attitude determination: the star tracker and the gyro, filtered into one estimate. */
package dev.skein.gnc.attitude;
