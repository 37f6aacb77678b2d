/** An unscented Kalman filter that knows nothing of its model, and never allocates. */
package dev.skein.gnc.estimation;
