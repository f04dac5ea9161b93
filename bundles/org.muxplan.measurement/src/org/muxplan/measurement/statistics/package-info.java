/** Figures that are gathered while a trace streams by, in bounded memory. */
package org.muxplan.measurement.statistics;
