/**
 * What a real-time run measures, and the verdict on it. Recording a figure never allocates;
 * reporting comes after the run.
 */
package dev.skein.tools.timing;
