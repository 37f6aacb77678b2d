/** The consensus law and sliding observer of Wang, Zhao and You (2015). */
package dev.skein.gnc.control.consensus;
