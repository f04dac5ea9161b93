/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.muxplan.model.Erlang;
import org.muxplan.model.MuxplanPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Erlang</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ErlangImpl extends StagedPeriodImpl implements Erlang {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ErlangImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.ERLANG;
	}

} //ErlangImpl
