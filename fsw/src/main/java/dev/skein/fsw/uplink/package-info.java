/** Live commands: the ground's end, and the queue from which a computer's input takes them. */
package dev.skein.fsw.uplink;
