/**
 * The ways to fly a scenario: what joins the bench to the flight computers, and what paces them.
 */
package dev.skein.tools.session;
