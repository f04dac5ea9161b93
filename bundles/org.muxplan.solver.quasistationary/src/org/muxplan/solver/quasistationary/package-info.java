/** The periodic queue, averaged over the number of sources that are on. */
package org.muxplan.solver.quasistationary;
