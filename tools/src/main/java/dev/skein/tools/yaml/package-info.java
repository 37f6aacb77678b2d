/** YAML to and from trees of settings, with the line of every value, and {@code --set}. */
package dev.skein.tools.yaml;
