/** Values that can be changed in flight, and how they are kept across a restart. */
package dev.skein.fsw.parameter;
