/**
 * Planned moves, under {@code control.transfer_s}. Start at {@code TransferGuidance}, which stands
 * between the slots and the laws. {@code PathPlanner} makes a path under the full gravity model,
 * {@code PathExchange} shares it, and {@code PlannedSlots} shows every craft's path to the laws as
 * a moving slot.
 */
package dev.skein.gnc.guidance.transfer;
