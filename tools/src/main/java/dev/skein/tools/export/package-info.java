/** Turns runs and recordings into files for other tools. */
package dev.skein.tools.export;
