/**
 * Feeding a recording's inputs to today's flight code, and finding where its outputs first differ.
 */
package dev.skein.tools.replay;
