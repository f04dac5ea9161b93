/** Generates the model and edit code from the Ecore metamodel. */
package org.muxplan.codegen;
