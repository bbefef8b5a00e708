/**
 * Benchmarks over all the grammars of the shared cases, which look for the worst one: speed beside
 * ANTLR, growth with the size of the input, and the choice of engine.
 */
package dev.thicket.bench.speed.grammars;
