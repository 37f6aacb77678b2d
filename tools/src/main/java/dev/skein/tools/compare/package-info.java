/** Sets finished runs side by side. */
package dev.skein.tools.compare;
