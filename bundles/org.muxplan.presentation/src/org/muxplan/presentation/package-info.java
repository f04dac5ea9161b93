/** How elements and their results are worded and coloured, in every diagram and report. */
package org.muxplan.presentation;
