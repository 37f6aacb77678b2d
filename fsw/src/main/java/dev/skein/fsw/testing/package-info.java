/**
 * The test kit: runs one component on its own, for a unit test in any test framework. Start at
 * {@link dev.skein.fsw.testing.ComponentTester}.
 */
package dev.skein.fsw.testing;
