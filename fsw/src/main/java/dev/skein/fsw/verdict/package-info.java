/** What went wrong in a run, and what is in doubt, for any application. */
package dev.skein.fsw.verdict;
