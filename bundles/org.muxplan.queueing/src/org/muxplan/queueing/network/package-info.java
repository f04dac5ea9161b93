/** A whole network of queues, and the interface of those who simulate it. */
package org.muxplan.queueing.network;
