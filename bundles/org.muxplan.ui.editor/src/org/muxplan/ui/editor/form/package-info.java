/** Forms that edit the attributes of elements, for the Properties view and the Traffic page. */
package org.muxplan.ui.editor.form;
