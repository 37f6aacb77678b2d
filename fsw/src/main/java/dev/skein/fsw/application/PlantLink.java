package dev.skein.fsw.application;

import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;

/** The bench's own connection to the broker, for a plant that talks to real devices. */
public record PlantLink(MqttConnection connection, Topics topics, long runId, boolean realtime) {}
