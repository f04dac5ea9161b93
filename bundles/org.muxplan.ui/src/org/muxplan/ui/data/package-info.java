/** Wizards that bring topologies and traces in, and write reports out. */
package org.muxplan.ui.data;
