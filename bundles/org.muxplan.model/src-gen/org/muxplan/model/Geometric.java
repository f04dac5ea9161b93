/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Geometric</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A memoryless period of a whole number of slots.
 * <!-- end-model-doc -->
 *
 *
 * @see org.muxplan.model.MuxplanPackage#getGeometric()
 * @model
 * @generated
 */
public interface Geometric extends SimplePeriod {
} // Geometric
