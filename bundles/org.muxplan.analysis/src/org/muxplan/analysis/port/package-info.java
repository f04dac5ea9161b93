/** Everything about one port: the choice of method, sizing, headroom and curves. */
package org.muxplan.analysis.port;
