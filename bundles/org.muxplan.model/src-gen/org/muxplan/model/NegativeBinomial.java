/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Negative Binomial</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sum of geometric stages.
 * <!-- end-model-doc -->
 *
 *
 * @see org.muxplan.model.MuxplanPackage#getNegativeBinomial()
 * @model
 * @generated
 */
public interface NegativeBinomial extends StagedPeriod {
} // NegativeBinomial
