/** Numerical routines that several solvers share. */
package org.muxplan.queueing.numerics;
