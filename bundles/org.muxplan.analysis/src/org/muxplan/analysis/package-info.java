/** Analyses a network: validates it, routes its flows, and solves and sizes every port. */
package org.muxplan.analysis;
