/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.muxplan.model.Endpoint;
import org.muxplan.model.MuxplanPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Endpoint</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class EndpointImpl extends NodeImpl implements Endpoint {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EndpointImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.ENDPOINT;
	}

} //EndpointImpl
