/**
 * The models of a link's filter. Start at {@code LinkState}, the layout of the state. {@code
 * LinkProcess} is the process model and {@code AffGeometry} the measurement model. They are given a
 * {@code LinkSpec} before flight and an {@code Epoch} at each step; {@code Observation} is the
 * measurement vector.
 */
package dev.skein.gnc.navigation.link.model;
