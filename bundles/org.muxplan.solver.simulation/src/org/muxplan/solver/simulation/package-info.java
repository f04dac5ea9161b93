/** Cell-by-cell simulation of one port or of a whole network. */
package org.muxplan.solver.simulation;
