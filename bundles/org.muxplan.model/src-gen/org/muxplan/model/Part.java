/**
 */
package org.muxplan.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Anything that a model file holds as one XML element.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getPart()
 * @model abstract="true"
 *        features="origin" 
 *        originDataType="org.eclipse.emf.ecore.EJavaObject" originTransient="true" originSuppressedGetVisibility="true" originSuppressedSetVisibility="true"
 * @generated
 */
public interface Part extends EObject {
} // Part
