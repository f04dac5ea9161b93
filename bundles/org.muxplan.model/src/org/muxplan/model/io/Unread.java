package org.muxplan.model.io;

import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * An attribute or child element that could not be read, kept to be saved again.
 *
 * @param attribute the attribute's name, or null for a child element
 * @param text the attribute's value, or the child's whole XML
 * @param feature the feature whose value replaces the text, or null
 * @param line where it stands
 * @param message why it could not be read
 */
record Unread(
    String attribute, String text, EStructuralFeature feature, int line, String message) {}
