/**
 * The DAG of all possible stacks, and its split into factors at its dominators. Imports {@code
 * closure}.
 */
@NullMarked
package dev.thicket.internal.engine.relational.dag;

import org.jspecify.annotations.NullMarked;
