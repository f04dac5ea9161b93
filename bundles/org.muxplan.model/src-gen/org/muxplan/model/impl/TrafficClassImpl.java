/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Period;
import org.muxplan.model.TrafficClass;

import org.muxplan.model.quantity.Rate;
import org.muxplan.model.quantity.Scalar;
import org.muxplan.model.quantity.Time;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Traffic Class</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.impl.TrafficClassImpl#getPeakRate <em>Peak Rate</em>}</li>
 *   <li>{@link org.muxplan.model.impl.TrafficClassImpl#getMaxLoss <em>Max Loss</em>}</li>
 *   <li>{@link org.muxplan.model.impl.TrafficClassImpl#getMaxDelay <em>Max Delay</em>}</li>
 *   <li>{@link org.muxplan.model.impl.TrafficClassImpl#getOn <em>On</em>}</li>
 *   <li>{@link org.muxplan.model.impl.TrafficClassImpl#getOff <em>Off</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TrafficClassImpl extends ElementImpl implements TrafficClass {
	/**
	 * The default value of the '{@link #getPeakRate() <em>Peak Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeakRate()
	 * @generated
	 * @ordered
	 */
	protected static final Rate PEAK_RATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeakRate() <em>Peak Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeakRate()
	 * @generated
	 * @ordered
	 */
	protected Rate peakRate = PEAK_RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxLoss() <em>Max Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Scalar MAX_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxLoss() <em>Max Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxLoss()
	 * @generated
	 * @ordered
	 */
	protected Scalar maxLoss = MAX_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxDelay() <em>Max Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDelay()
	 * @generated
	 * @ordered
	 */
	protected static final Time MAX_DELAY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxDelay() <em>Max Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDelay()
	 * @generated
	 * @ordered
	 */
	protected Time maxDelay = MAX_DELAY_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOn() <em>On</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOn()
	 * @generated
	 * @ordered
	 */
	protected Period on;

	/**
	 * The cached value of the '{@link #getOff() <em>Off</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOff()
	 * @generated
	 * @ordered
	 */
	protected Period off;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrafficClassImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.TRAFFIC_CLASS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Rate getPeakRate() {
		return peakRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPeakRate(Rate newPeakRate) {
		Rate oldPeakRate = peakRate;
		peakRate = newPeakRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__PEAK_RATE, oldPeakRate, peakRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scalar getMaxLoss() {
		return maxLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxLoss(Scalar newMaxLoss) {
		Scalar oldMaxLoss = maxLoss;
		maxLoss = newMaxLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__MAX_LOSS, oldMaxLoss, maxLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Time getMaxDelay() {
		return maxDelay;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxDelay(Time newMaxDelay) {
		Time oldMaxDelay = maxDelay;
		maxDelay = newMaxDelay;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__MAX_DELAY, oldMaxDelay, maxDelay));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Period getOn() {
		return on;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOn(Period newOn, NotificationChain msgs) {
		Period oldOn = on;
		on = newOn;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__ON, oldOn, newOn);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOn(Period newOn) {
		if (newOn != on) {
			NotificationChain msgs = null;
			if (on != null)
				msgs = ((InternalEObject)on).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MuxplanPackage.TRAFFIC_CLASS__ON, null, msgs);
			if (newOn != null)
				msgs = ((InternalEObject)newOn).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MuxplanPackage.TRAFFIC_CLASS__ON, null, msgs);
			msgs = basicSetOn(newOn, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__ON, newOn, newOn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Period getOff() {
		return off;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOff(Period newOff, NotificationChain msgs) {
		Period oldOff = off;
		off = newOff;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__OFF, oldOff, newOff);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOff(Period newOff) {
		if (newOff != off) {
			NotificationChain msgs = null;
			if (off != null)
				msgs = ((InternalEObject)off).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MuxplanPackage.TRAFFIC_CLASS__OFF, null, msgs);
			if (newOff != null)
				msgs = ((InternalEObject)newOff).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MuxplanPackage.TRAFFIC_CLASS__OFF, null, msgs);
			msgs = basicSetOff(newOff, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.TRAFFIC_CLASS__OFF, newOff, newOff));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MuxplanPackage.TRAFFIC_CLASS__ON:
				return basicSetOn(null, msgs);
			case MuxplanPackage.TRAFFIC_CLASS__OFF:
				return basicSetOff(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MuxplanPackage.TRAFFIC_CLASS__PEAK_RATE:
				return getPeakRate();
			case MuxplanPackage.TRAFFIC_CLASS__MAX_LOSS:
				return getMaxLoss();
			case MuxplanPackage.TRAFFIC_CLASS__MAX_DELAY:
				return getMaxDelay();
			case MuxplanPackage.TRAFFIC_CLASS__ON:
				return getOn();
			case MuxplanPackage.TRAFFIC_CLASS__OFF:
				return getOff();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MuxplanPackage.TRAFFIC_CLASS__PEAK_RATE:
				setPeakRate((Rate)newValue);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__MAX_LOSS:
				setMaxLoss((Scalar)newValue);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__MAX_DELAY:
				setMaxDelay((Time)newValue);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__ON:
				setOn((Period)newValue);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__OFF:
				setOff((Period)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MuxplanPackage.TRAFFIC_CLASS__PEAK_RATE:
				setPeakRate(PEAK_RATE_EDEFAULT);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__MAX_LOSS:
				setMaxLoss(MAX_LOSS_EDEFAULT);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__MAX_DELAY:
				setMaxDelay(MAX_DELAY_EDEFAULT);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__ON:
				setOn((Period)null);
				return;
			case MuxplanPackage.TRAFFIC_CLASS__OFF:
				setOff((Period)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MuxplanPackage.TRAFFIC_CLASS__PEAK_RATE:
				return PEAK_RATE_EDEFAULT == null ? peakRate != null : !PEAK_RATE_EDEFAULT.equals(peakRate);
			case MuxplanPackage.TRAFFIC_CLASS__MAX_LOSS:
				return MAX_LOSS_EDEFAULT == null ? maxLoss != null : !MAX_LOSS_EDEFAULT.equals(maxLoss);
			case MuxplanPackage.TRAFFIC_CLASS__MAX_DELAY:
				return MAX_DELAY_EDEFAULT == null ? maxDelay != null : !MAX_DELAY_EDEFAULT.equals(maxDelay);
			case MuxplanPackage.TRAFFIC_CLASS__ON:
				return on != null;
			case MuxplanPackage.TRAFFIC_CLASS__OFF:
				return off != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (peakRate: ");
		result.append(peakRate);
		result.append(", maxLoss: ");
		result.append(maxLoss);
		result.append(", maxDelay: ");
		result.append(maxDelay);
		result.append(')');
		return result.toString();
	}

} //TrafficClassImpl
