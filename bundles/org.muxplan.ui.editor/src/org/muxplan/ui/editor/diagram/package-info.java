/** The Diagram page: a canvas for the shared scene, with its palette and gestures. */
package org.muxplan.ui.editor.diagram;
