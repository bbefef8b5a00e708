/**
 * Random grammars, and naive parsers that say what they mean. Imports nothing from the library, so
 * that a fault there cannot hide here.
 */
package dev.thicket.oracle;
