/**
 * Flies a campaign's runs on Apache Spark. The driver keeps the campaign's folder; executors need
 * nothing but Spark and Java.
 */
package dev.skein.spark;
