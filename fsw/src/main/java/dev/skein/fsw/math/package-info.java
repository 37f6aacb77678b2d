/**
 * Small mutable vectors, quaternions and matrices for code that must not allocate, and functions
 * that give the same bits on every host.
 */
package dev.skein.fsw.math;
