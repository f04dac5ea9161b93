/** The queue at one output port as immutable values, and the interface of those who solve it. */
package org.muxplan.queueing;
