/**
 */
package org.muxplan.model;

import org.muxplan.model.quantity.Scalar;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Period</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The distribution of the length of an on- or off-period.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.Period#getWeight <em>Weight</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getPeriod()
 * @model abstract="true"
 * @generated
 */
public interface Period extends Part {
	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The probability of this branch of a mixture. The weights of a mixture add up to 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(Scalar)
	 * @see org.muxplan.model.MuxplanPackage#getPeriod_Weight()
	 * @model dataType="org.muxplan.model.Scalar"
	 * @generated
	 */
	Scalar getWeight();

	/**
	 * Sets the value of the '{@link org.muxplan.model.Period#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(Scalar value);

} // Period
