/** The editor's page of the Outline view. */
package org.muxplan.ui.editor.outline;
