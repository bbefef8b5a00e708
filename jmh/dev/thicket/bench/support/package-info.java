/**
 * What the benchmarks and the conformance runs share: corpora, mutations, and the other parsers
 * that serve as peers and as oracles.
 */
package dev.thicket.bench.support;
