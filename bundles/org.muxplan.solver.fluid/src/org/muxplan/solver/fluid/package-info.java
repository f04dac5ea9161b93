/** The fluid method: the queue of a continuous flow whose rate a Markov chain modulates. */
package org.muxplan.solver.fluid;
