/** Measures what an editor needs: the cost of a key, and how well recovery confines a slip. */
package dev.thicket.bench.speed.editing;
