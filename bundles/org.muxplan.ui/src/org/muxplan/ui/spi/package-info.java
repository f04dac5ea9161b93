/** How a second diagram editor joins the workbench. */
package org.muxplan.ui.spi;
