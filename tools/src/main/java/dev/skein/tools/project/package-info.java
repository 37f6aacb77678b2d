/**
 * The project that {@code skein new} writes. Its files are this package's resources, under {@code
 * template}.
 */
package dev.skein.tools.project;
