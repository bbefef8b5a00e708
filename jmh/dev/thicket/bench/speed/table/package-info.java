/**
 * The table of speed and memory beside other parsers. Each {@code Group} measures a few {@code
 * Row}s in a JVM of its own, mostly by {@code Turns}. The other harnesses import nothing from here.
 */
package dev.thicket.bench.speed.table;
