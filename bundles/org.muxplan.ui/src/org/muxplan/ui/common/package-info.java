/** Tables, forms, jobs and look-ups that the views, wizards and dialogs share. */
package org.muxplan.ui.common;
