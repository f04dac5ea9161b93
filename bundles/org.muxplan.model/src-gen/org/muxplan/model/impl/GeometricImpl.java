/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.muxplan.model.Geometric;
import org.muxplan.model.MuxplanPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Geometric</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class GeometricImpl extends SimplePeriodImpl implements Geometric {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GeometricImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.GEOMETRIC;
	}

} //GeometricImpl
