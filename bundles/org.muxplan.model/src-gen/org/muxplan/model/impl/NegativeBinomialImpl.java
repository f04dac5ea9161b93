/**
 */
package org.muxplan.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.NegativeBinomial;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Negative Binomial</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class NegativeBinomialImpl extends StagedPeriodImpl implements NegativeBinomial {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NegativeBinomialImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.NEGATIVE_BINOMIAL;
	}

} //NegativeBinomialImpl
