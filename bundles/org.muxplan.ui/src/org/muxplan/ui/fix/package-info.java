/** Undoable changes that make a network meet its targets. */
package org.muxplan.ui.fix;
