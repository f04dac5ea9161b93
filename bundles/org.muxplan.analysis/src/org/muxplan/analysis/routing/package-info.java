/** Routes the flows and gathers the traffic of each port into a queue problem. */
package org.muxplan.analysis.routing;
