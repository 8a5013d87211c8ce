package org.rwnt.ide.internal.solve;

import org.rwnt.solver.Result;

/** A result, and the JSON in which the child gave it. */
public record Solved(Result result, String json) {}
