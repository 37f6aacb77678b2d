/** What a computer takes in and puts out, as data for ground systems. */
package dev.skein.fsw.dictionary;
