/** What the console and the gateway share: finding the run to follow on a broker. */
package dev.skein.tools.ground;
