package dev.xsdc.compiler.plan;

import java.util.SortedMap;
import java.util.SortedSet;

/**
 * The identity constraints of an element declaration.
 *
 * @param selected for each symbol, or -1 for all others, the constraints that may select it
 * @param referenced the constraints that keyrefs refer to
 * @param reach the most steps in a selector
 */
public record KeyScopePlan(
    SortedMap<Integer, SortedSet<Integer>> selected, SortedSet<Integer> referenced, int reach) {}
