/** The exact chain of the backlog and the sources' phases. */
package org.muxplan.solver.markovchain;
