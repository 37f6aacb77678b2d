package dev.skein.fsw.component;

/** A wire from an output to an input. */
record Connection(Port from, Port to, String messageType, boolean delayed) {}
