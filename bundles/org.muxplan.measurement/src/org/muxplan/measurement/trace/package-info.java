/** Streams packet captures and tables as arrivals of bytes in the order of time. */
package org.muxplan.measurement.trace;
