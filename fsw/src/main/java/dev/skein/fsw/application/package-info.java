/**
 * What an application gives Skein, so that every command can serve it. Start at {@link
 * dev.skein.fsw.application.Application}, which is the flight side, and {@link
 * dev.skein.fsw.application.Plant}, which is the world that the bench plays for it. The other types
 * are what those two take and return.
 */
package dev.skein.fsw.application;
