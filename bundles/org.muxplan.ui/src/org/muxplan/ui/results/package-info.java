/** The Results view. */
package org.muxplan.ui.results;
