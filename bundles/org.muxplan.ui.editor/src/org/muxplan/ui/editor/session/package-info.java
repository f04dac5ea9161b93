/** What the pages and views of one editor share: the model, the selection and the results. */
package org.muxplan.ui.editor.session;
