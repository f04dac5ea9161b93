/** The sweep and link failure dialogs. */
package org.muxplan.ui.whatif;
