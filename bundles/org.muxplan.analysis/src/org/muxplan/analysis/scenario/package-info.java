/** Checks a model element by element and copies it into immutable values that are cheap to vary. */
package org.muxplan.analysis.scenario;
