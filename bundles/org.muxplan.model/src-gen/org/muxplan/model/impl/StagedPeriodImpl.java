/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.StagedPeriod;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Staged Period</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.impl.StagedPeriodImpl#getStages <em>Stages</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class StagedPeriodImpl extends SimplePeriodImpl implements StagedPeriod {
	/**
	 * The default value of the '{@link #getStages() <em>Stages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStages()
	 * @generated
	 * @ordered
	 */
	protected static final int STAGES_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getStages() <em>Stages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStages()
	 * @generated
	 * @ordered
	 */
	protected int stages = STAGES_EDEFAULT;

	/**
	 * This is true if the Stages attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean stagesESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StagedPeriodImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.STAGED_PERIOD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStages() {
		return stages;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStages(int newStages) {
		int oldStages = stages;
		stages = newStages;
		boolean oldStagesESet = stagesESet;
		stagesESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.STAGED_PERIOD__STAGES, oldStages, stages, !oldStagesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetStages() {
		int oldStages = stages;
		boolean oldStagesESet = stagesESet;
		stages = STAGES_EDEFAULT;
		stagesESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, MuxplanPackage.STAGED_PERIOD__STAGES, oldStages, STAGES_EDEFAULT, oldStagesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetStages() {
		return stagesESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MuxplanPackage.STAGED_PERIOD__STAGES:
				return getStages();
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
			case MuxplanPackage.STAGED_PERIOD__STAGES:
				setStages((Integer)newValue);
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
			case MuxplanPackage.STAGED_PERIOD__STAGES:
				unsetStages();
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
			case MuxplanPackage.STAGED_PERIOD__STAGES:
				return isSetStages();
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
		result.append(" (stages: ");
		if (stagesESet) result.append(stages); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //StagedPeriodImpl
