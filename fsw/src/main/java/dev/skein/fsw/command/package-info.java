/** Commands from the ground: their declarations, their packets and their answers. */
package dev.skein.fsw.command;
