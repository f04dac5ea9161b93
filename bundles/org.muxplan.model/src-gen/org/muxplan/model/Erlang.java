/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Erlang</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sum of exponential stages.
 * <!-- end-model-doc -->
 *
 *
 * @see org.muxplan.model.MuxplanPackage#getErlang()
 * @model
 * @generated
 */
public interface Erlang extends StagedPeriod {
} // Erlang
