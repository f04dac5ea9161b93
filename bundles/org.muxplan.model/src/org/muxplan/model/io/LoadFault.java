package org.muxplan.model.io;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Text in a model file that could not be read, such as a bad quantity, a dangling reference or an
 * unknown attribute. The part's figures cannot be trusted while it has one.
 *
 * @param element the network, element or period that holds the text
 * @param feature the feature that is unset for this reason, or null
 * @param line the line of the text
 * @param message the cause, for the user
 */
public record LoadFault(EObject element, EStructuralFeature feature, int line, String message) {}
