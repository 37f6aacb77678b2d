package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;

/** What a {@link Planner} is asked, for showing a law's own move on the ground. */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Move(Course course, double[] change, double acceleration) {}
