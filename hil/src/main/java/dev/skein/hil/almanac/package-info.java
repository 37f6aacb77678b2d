/**
 * Time scales, Earth frames, and the places of the Sun and Moon, with or without Orekit's data
 * folder.
 */
package dev.skein.hil.almanac;
