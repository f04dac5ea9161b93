/** Spreads independent computations over the processor's cores. */
package org.muxplan.analysis.parallel;
