/** Closed forms for the mean and the tail of an unlimited buffer. */
package org.muxplan.solver.generatingfunction;
