/**
 * Benchmarks that each have a command of their own. Those of the main table are in {@code table}.
 */
package dev.thicket.bench.speed;
