/** The flight software's dictionary, in the forms that ground systems load. */
package dev.skein.tools.dictionary;
