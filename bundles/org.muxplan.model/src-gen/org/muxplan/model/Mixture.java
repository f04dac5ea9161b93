/**
 */
package org.muxplan.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Mixture</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A period that is drawn from one of several branches, chosen by weight.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.Mixture#getBranches <em>Branches</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getMixture()
 * @model
 * @generated
 */
public interface Mixture extends Period {
	/**
	 * Returns the value of the '<em><b>Branches</b></em>' containment reference list.
	 * The list contents are of type {@link org.muxplan.model.Period}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The alternatives, each with a weight.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Branches</em>' containment reference list.
	 * @see org.muxplan.model.MuxplanPackage#getMixture_Branches()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='branch'"
	 * @generated
	 */
	EList<Period> getBranches();

} // Mixture
