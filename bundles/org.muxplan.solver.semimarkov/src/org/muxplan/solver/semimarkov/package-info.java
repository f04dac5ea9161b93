/** The superposition of arbitrary on/off sources as a semi-Markov process. */
package org.muxplan.solver.semimarkov;
