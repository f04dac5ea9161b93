/**
 */
package org.muxplan.model;

import org.muxplan.model.quantity.Rate;
import org.muxplan.model.quantity.Scalar;
import org.muxplan.model.quantity.Time;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Traffic Class</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A kind of source. It alternates between on- and off-periods, or has neither and sends at a constant rate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.TrafficClass#getPeakRate <em>Peak Rate</em>}</li>
 *   <li>{@link org.muxplan.model.TrafficClass#getMaxLoss <em>Max Loss</em>}</li>
 *   <li>{@link org.muxplan.model.TrafficClass#getMaxDelay <em>Max Delay</em>}</li>
 *   <li>{@link org.muxplan.model.TrafficClass#getOn <em>On</em>}</li>
 *   <li>{@link org.muxplan.model.TrafficClass#getOff <em>Off</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getTrafficClass()
 * @model
 * @generated
 */
public interface TrafficClass extends Element {
	/**
	 * Returns the value of the '<em><b>Peak Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gross rate of one source while it is on, such as 64 kbit/s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Peak Rate</em>' attribute.
	 * @see #setPeakRate(Rate)
	 * @see org.muxplan.model.MuxplanPackage#getTrafficClass_PeakRate()
	 * @model dataType="org.muxplan.model.Rate" required="true"
	 * @generated
	 */
	Rate getPeakRate();

	/**
	 * Sets the value of the '{@link org.muxplan.model.TrafficClass#getPeakRate <em>Peak Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Peak Rate</em>' attribute.
	 * @see #getPeakRate()
	 * @generated
	 */
	void setPeakRate(Rate value);

	/**
	 * Returns the value of the '<em><b>Max Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The end-to-end loss ratio that a flow of this class may reach, such as 1e-3. Optional.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Loss</em>' attribute.
	 * @see #setMaxLoss(Scalar)
	 * @see org.muxplan.model.MuxplanPackage#getTrafficClass_MaxLoss()
	 * @model dataType="org.muxplan.model.Scalar"
	 * @generated
	 */
	Scalar getMaxLoss();

	/**
	 * Sets the value of the '{@link org.muxplan.model.TrafficClass#getMaxLoss <em>Max Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Loss</em>' attribute.
	 * @see #getMaxLoss()
	 * @generated
	 */
	void setMaxLoss(Scalar value);

	/**
	 * Returns the value of the '<em><b>Max Delay</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The end-to-end delay that a flow of this class may reach, such as 50 ms. Optional.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Delay</em>' attribute.
	 * @see #setMaxDelay(Time)
	 * @see org.muxplan.model.MuxplanPackage#getTrafficClass_MaxDelay()
	 * @model dataType="org.muxplan.model.Time"
	 * @generated
	 */
	Time getMaxDelay();

	/**
	 * Sets the value of the '{@link org.muxplan.model.TrafficClass#getMaxDelay <em>Max Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Delay</em>' attribute.
	 * @see #getMaxDelay()
	 * @generated
	 */
	void setMaxDelay(Time value);

	/**
	 * Returns the value of the '<em><b>On</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How long a source sends.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>On</em>' containment reference.
	 * @see #setOn(Period)
	 * @see org.muxplan.model.MuxplanPackage#getTrafficClass_On()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='on'"
	 * @generated
	 */
	Period getOn();

	/**
	 * Sets the value of the '{@link org.muxplan.model.TrafficClass#getOn <em>On</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On</em>' containment reference.
	 * @see #getOn()
	 * @generated
	 */
	void setOn(Period value);

	/**
	 * Returns the value of the '<em><b>Off</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How long a source is silent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Off</em>' containment reference.
	 * @see #setOff(Period)
	 * @see org.muxplan.model.MuxplanPackage#getTrafficClass_Off()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='off'"
	 * @generated
	 */
	Period getOff();

	/**
	 * Sets the value of the '{@link org.muxplan.model.TrafficClass#getOff <em>Off</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' containment reference.
	 * @see #getOff()
	 * @generated
	 */
	void setOff(Period value);

} // TrafficClass
