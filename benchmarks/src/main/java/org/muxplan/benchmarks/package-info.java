/** Measurements of speed and memory, which {@code ./build benchmarks} runs. */
package org.muxplan.benchmarks;
