/**
 * Carpenter's law: a linear-quadratic-Gaussian controller shared out among the craft, which
 * exchange only vectors the size of a control.
 */
package dev.skein.gnc.control.lqg;
