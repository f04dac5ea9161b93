/** Automatic placement of nodes. */
package org.muxplan.presentation.layout;
