/** The truth: six degrees of freedom for each spacecraft, integrated in the inertial frame. */
package dev.skein.hil.dynamics;
