/** Reports as one HTML file that needs nothing outside itself. */
package org.muxplan.report.html;
