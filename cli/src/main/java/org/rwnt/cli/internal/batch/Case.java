package org.rwnt.cli.internal.batch;

import java.util.OptionalDouble;

/**
 * A row of a case list.
 *
 * @param number counted from 1, without the header and blank rows
 * @param model the path as written
 * @param fault why the row cannot be solved; empty if it can
 */
record Case(int number, String model, OptionalDouble budget, String fault) {}
