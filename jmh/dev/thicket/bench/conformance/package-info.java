/** Long runs that hold the results to those of other parsers, and the fuzzer. */
package dev.thicket.bench.conformance;
