/** Undoable changes to a network, for any EMF editing domain. */
package org.muxplan.presentation.edit;
