/**
 * Components, their typed ports, the topology that wires them and the executive that runs it. Once
 * built, a topology belongs to one thread.
 */
package dev.skein.fsw.component;
