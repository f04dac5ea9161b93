/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Constant</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A period that always has the same length.
 * <!-- end-model-doc -->
 *
 *
 * @see org.muxplan.model.MuxplanPackage#getConstant()
 * @model
 * @generated
 */
public interface Constant extends SimplePeriod {
} // Constant
