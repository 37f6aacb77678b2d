/** A JSON Schema for scenarios, made from the keys that the reader itself goes by. */
package dev.skein.tools.schema;
