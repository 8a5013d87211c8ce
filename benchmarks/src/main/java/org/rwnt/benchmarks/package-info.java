/** The measurements behind the figures in the docs. Each has a main class named *Benchmark. */
@NullMarked
package org.rwnt.benchmarks;

import org.jspecify.annotations.NullMarked;
