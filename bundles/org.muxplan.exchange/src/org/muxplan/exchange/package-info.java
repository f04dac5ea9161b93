/** Imports networks and demands from SNDlib, GraphML, GML and CSV files. */
package org.muxplan.exchange;
