/** The general method: saddlepoint estimates of burst-scale and cell-scale congestion. */
package org.muxplan.solver.manysources;
