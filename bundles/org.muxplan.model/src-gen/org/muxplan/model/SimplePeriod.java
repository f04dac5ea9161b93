/**
 */
package org.muxplan.model;

import org.muxplan.model.quantity.PeriodLength;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Simple Period</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A period that is given by its mean.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.SimplePeriod#getMean <em>Mean</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getSimplePeriod()
 * @model abstract="true"
 * @generated
 */
public interface SimplePeriod extends Period {
	/**
	 * Returns the value of the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mean length, as a time or in slots (cell times at the peak rate), such as 352 ms or 20 slots.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mean</em>' attribute.
	 * @see #setMean(PeriodLength)
	 * @see org.muxplan.model.MuxplanPackage#getSimplePeriod_Mean()
	 * @model dataType="org.muxplan.model.PeriodLength" required="true"
	 * @generated
	 */
	PeriodLength getMean();

	/**
	 * Sets the value of the '{@link org.muxplan.model.SimplePeriod#getMean <em>Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mean</em>' attribute.
	 * @see #getMean()
	 * @generated
	 */
	void setMean(PeriodLength value);

} // SimplePeriod
