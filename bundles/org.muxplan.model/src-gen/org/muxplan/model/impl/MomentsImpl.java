/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.muxplan.model.Moments;
import org.muxplan.model.MuxplanPackage;

import org.muxplan.model.quantity.Scalar;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Moments</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.impl.MomentsImpl#getScv <em>Scv</em>}</li>
 *   <li>{@link org.muxplan.model.impl.MomentsImpl#getSkewness <em>Skewness</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MomentsImpl extends SimplePeriodImpl implements Moments {
	/**
	 * The default value of the '{@link #getScv() <em>Scv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScv()
	 * @generated
	 * @ordered
	 */
	protected static final Scalar SCV_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getScv() <em>Scv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScv()
	 * @generated
	 * @ordered
	 */
	protected Scalar scv = SCV_EDEFAULT;

	/**
	 * The default value of the '{@link #getSkewness() <em>Skewness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSkewness()
	 * @generated
	 * @ordered
	 */
	protected static final Scalar SKEWNESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSkewness() <em>Skewness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSkewness()
	 * @generated
	 * @ordered
	 */
	protected Scalar skewness = SKEWNESS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MomentsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.MOMENTS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scalar getScv() {
		return scv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScv(Scalar newScv) {
		Scalar oldScv = scv;
		scv = newScv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.MOMENTS__SCV, oldScv, scv));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scalar getSkewness() {
		return skewness;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSkewness(Scalar newSkewness) {
		Scalar oldSkewness = skewness;
		skewness = newSkewness;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.MOMENTS__SKEWNESS, oldSkewness, skewness));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MuxplanPackage.MOMENTS__SCV:
				return getScv();
			case MuxplanPackage.MOMENTS__SKEWNESS:
				return getSkewness();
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
			case MuxplanPackage.MOMENTS__SCV:
				setScv((Scalar)newValue);
				return;
			case MuxplanPackage.MOMENTS__SKEWNESS:
				setSkewness((Scalar)newValue);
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
			case MuxplanPackage.MOMENTS__SCV:
				setScv(SCV_EDEFAULT);
				return;
			case MuxplanPackage.MOMENTS__SKEWNESS:
				setSkewness(SKEWNESS_EDEFAULT);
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
			case MuxplanPackage.MOMENTS__SCV:
				return SCV_EDEFAULT == null ? scv != null : !SCV_EDEFAULT.equals(scv);
			case MuxplanPackage.MOMENTS__SKEWNESS:
				return SKEWNESS_EDEFAULT == null ? skewness != null : !SKEWNESS_EDEFAULT.equals(skewness);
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
		result.append(" (scv: ");
		result.append(scv);
		result.append(", skewness: ");
		result.append(skewness);
		result.append(')');
		return result.toString();
	}

} //MomentsImpl
