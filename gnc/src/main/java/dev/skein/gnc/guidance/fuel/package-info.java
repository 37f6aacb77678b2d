/**
 * The least fuel for a move, under any linear motion. Start at {@link
 * dev.skein.gnc.guidance.fuel.FuelSolver}. Nothing here allocates after construction, and all work
 * is done in steps of bounded size, so that a component can spread it over cycles.
 */
package dev.skein.gnc.guidance.fuel;
