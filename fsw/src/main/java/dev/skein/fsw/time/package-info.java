/**
 * Time as the framework sees it: logical cycles for components, and an injected clock for whatever
 * measures or paces them.
 */
package dev.skein.fsw.time;
