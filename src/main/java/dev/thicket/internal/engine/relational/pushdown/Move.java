package dev.thicket.internal.engine.relational.pushdown;

/**
 * What a symbol does to a stack of states, which are positive numbers.
 *
 * @param pops how many states it takes off; at least one
 * @param pushes the states that it puts on, from the top down; at least one
 * @param note what it leaves in the record of a run
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
public record Move(int pops, int[] pushes, int note) {}
