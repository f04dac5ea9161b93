/** The Traffic page: tables of classes and flows, beside a form. */
package org.muxplan.ui.editor.traffic;
