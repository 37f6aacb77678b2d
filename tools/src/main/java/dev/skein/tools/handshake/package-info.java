/**
 * How a bench and its computers find each other on a broker, check that they agree, and settle who
 * flies which spacecraft. Every message is JSON and is repeated, so any side may start first or
 * lose its broker.
 */
package dev.skein.tools.handshake;
