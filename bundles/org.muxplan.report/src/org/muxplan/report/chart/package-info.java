/** Charts of loss on a log scale, for the workbench and for reports. */
package org.muxplan.report.chart;
