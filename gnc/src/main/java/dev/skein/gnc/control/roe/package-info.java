/**
 * {@code law: roe}, which coasts on a relative orbit and corrects it with a few burns. Start at
 * {@code RoeController}: {@code ElementFilter} estimates a {@code Coast}, {@code MoveGuidance} or
 * {@code StationKeeping} puts burns in the {@code BurnQueue}, and {@code BurnExecutor} fires them.
 */
package dev.skein.gnc.control.roe;
