package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.Nullable;

/**
 * A place to which a {@link DepthFirstSearch} can go back.
 *
 * @param way the way to take there
 * @param trailSize how much of the derivation comes before that way
 * @param frameCount how many frames there were
 * @param ends null, or else the way is a call, and these are its ends
 * @param nextEnd the index of the first end that is still to be tried
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
record ChoicePoint(
    Way way,
    int token,
    CallFrame frame,
    int trailSize,
    int frameCount,
    int @Nullable [] ends,
    int nextEnd) {}
