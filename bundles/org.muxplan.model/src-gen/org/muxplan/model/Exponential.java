/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Exponential</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A memoryless period in continuous time.
 * <!-- end-model-doc -->
 *
 *
 * @see org.muxplan.model.MuxplanPackage#getExponential()
 * @model
 * @generated
 */
public interface Exponential extends SimplePeriod {
} // Exponential
