/** Analyses the networks in a workspace as they are saved, and hands out results and markers. */
package org.muxplan.builder;
