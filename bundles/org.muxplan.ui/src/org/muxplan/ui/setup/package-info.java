/** The perspective, and the wizards and commands that start a project or a network. */
package org.muxplan.ui.setup;
