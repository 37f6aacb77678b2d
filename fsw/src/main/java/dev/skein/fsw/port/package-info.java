/** A host's serial and UDP ports, and the threads that keep them open. */
package dev.skein.fsw.port;
