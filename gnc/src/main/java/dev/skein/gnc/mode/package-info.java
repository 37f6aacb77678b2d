/** What a flight computer is trying to do, and the commands that change it. */
package dev.skein.gnc.mode;
