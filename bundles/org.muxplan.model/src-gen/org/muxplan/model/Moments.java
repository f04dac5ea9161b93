/**
 */
package org.muxplan.model;

import org.muxplan.model.quantity.Scalar;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Moments</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A period that is known by its first two or three moments.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.Moments#getScv <em>Scv</em>}</li>
 *   <li>{@link org.muxplan.model.Moments#getSkewness <em>Skewness</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getMoments()
 * @model
 * @generated
 */
public interface Moments extends SimplePeriod {
	/**
	 * Returns the value of the '<em><b>Scv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The squared coefficient of variation: the variance over the square of the mean. An exponential period has 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scv</em>' attribute.
	 * @see #setScv(Scalar)
	 * @see org.muxplan.model.MuxplanPackage#getMoments_Scv()
	 * @model dataType="org.muxplan.model.Scalar" required="true"
	 * @generated
	 */
	Scalar getScv();

	/**
	 * Sets the value of the '{@link org.muxplan.model.Moments#getScv <em>Scv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scv</em>' attribute.
	 * @see #getScv()
	 * @generated
	 */
	void setScv(Scalar value);

	/**
	 * Returns the value of the '<em><b>Skewness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The third central moment over the cube of the standard deviation. Optional.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Skewness</em>' attribute.
	 * @see #setSkewness(Scalar)
	 * @see org.muxplan.model.MuxplanPackage#getMoments_Skewness()
	 * @model dataType="org.muxplan.model.Scalar"
	 * @generated
	 */
	Scalar getSkewness();

	/**
	 * Sets the value of the '{@link org.muxplan.model.Moments#getSkewness <em>Skewness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Skewness</em>' attribute.
	 * @see #getSkewness()
	 * @generated
	 */
	void setSkewness(Scalar value);

} // Moments
