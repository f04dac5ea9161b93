/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.muxplan.model.Exponential;
import org.muxplan.model.MuxplanPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Exponential</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ExponentialImpl extends SimplePeriodImpl implements Exponential {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExponentialImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.EXPONENTIAL;
	}

} //ExponentialImpl
