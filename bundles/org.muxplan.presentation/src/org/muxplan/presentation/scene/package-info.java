/** The picture of a network, which is drawn in the same way on the screen and as SVG. */
package org.muxplan.presentation.scene;
