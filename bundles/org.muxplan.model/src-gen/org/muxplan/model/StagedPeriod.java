/**
 */
package org.muxplan.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Staged Period</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A period that is the sum of like memoryless stages.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.StagedPeriod#getStages <em>Stages</em>}</li>
 * </ul>
 *
 * @see org.muxplan.model.MuxplanPackage#getStagedPeriod()
 * @model abstract="true"
 * @generated
 */
public interface StagedPeriod extends SimplePeriod {
	/**
	 * Returns the value of the '<em><b>Stages</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of stages. More stages make the length more regular.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stages</em>' attribute.
	 * @see #isSetStages()
	 * @see #unsetStages()
	 * @see #setStages(int)
	 * @see org.muxplan.model.MuxplanPackage#getStagedPeriod_Stages()
	 * @model default="1" unsettable="true" dataType="org.muxplan.model.Count" required="true"
	 * @generated
	 */
	int getStages();

	/**
	 * Sets the value of the '{@link org.muxplan.model.StagedPeriod#getStages <em>Stages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stages</em>' attribute.
	 * @see #isSetStages()
	 * @see #unsetStages()
	 * @see #getStages()
	 * @generated
	 */
	void setStages(int value);

	/**
	 * Unsets the value of the '{@link org.muxplan.model.StagedPeriod#getStages <em>Stages</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetStages()
	 * @see #getStages()
	 * @see #setStages(int)
	 * @generated
	 */
	void unsetStages();

	/**
	 * Returns whether the value of the '{@link org.muxplan.model.StagedPeriod#getStages <em>Stages</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Stages</em>' attribute is set.
	 * @see #unsetStages()
	 * @see #getStages()
	 * @see #setStages(int)
	 * @generated
	 */
	boolean isSetStages();

} // StagedPeriod
