/** The editor for model files: its pages, and how it loads, follows and saves its file. */
package org.muxplan.ui.editor;
