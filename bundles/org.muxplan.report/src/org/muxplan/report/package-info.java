/** Results as tables, and those tables as text, JSON and CSV. */
package org.muxplan.report;
