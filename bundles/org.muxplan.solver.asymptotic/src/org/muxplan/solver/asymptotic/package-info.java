/** The asymptotic method: closed formulas for many sources and a large buffer. */
package org.muxplan.solver.asymptotic;
