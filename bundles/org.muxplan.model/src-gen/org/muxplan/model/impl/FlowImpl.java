/**
 */
package org.muxplan.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectEList;

import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Node;
import org.muxplan.model.TrafficClass;

import org.muxplan.model.quantity.Scalar;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Flow</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getTrafficClass <em>Traffic Class</em>}</li>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getRoute <em>Route</em>}</li>
 *   <li>{@link org.muxplan.model.impl.FlowImpl#getOfferedErlangs <em>Offered Erlangs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FlowImpl extends ElementImpl implements Flow {
	/**
	 * The cached value of the '{@link #getTrafficClass() <em>Traffic Class</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrafficClass()
	 * @generated
	 * @ordered
	 */
	protected TrafficClass trafficClass;

	/**
	 * The default value of the '{@link #getSources() <em>Sources</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected static final int SOURCES_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected int sources = SOURCES_EDEFAULT;

	/**
	 * This is true if the Sources attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean sourcesESet;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Node from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Node to;

	/**
	 * The cached value of the '{@link #getRoute() <em>Route</em>}' reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoute()
	 * @generated
	 * @ordered
	 */
	protected EList<Link> route;

	/**
	 * The default value of the '{@link #getOfferedErlangs() <em>Offered Erlangs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOfferedErlangs()
	 * @generated
	 * @ordered
	 */
	protected static final Scalar OFFERED_ERLANGS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOfferedErlangs() <em>Offered Erlangs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOfferedErlangs()
	 * @generated
	 * @ordered
	 */
	protected Scalar offeredErlangs = OFFERED_ERLANGS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FlowImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MuxplanPackage.Literals.FLOW;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TrafficClass getTrafficClass() {
		return trafficClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrafficClass(TrafficClass newTrafficClass) {
		TrafficClass oldTrafficClass = trafficClass;
		trafficClass = newTrafficClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.FLOW__TRAFFIC_CLASS, oldTrafficClass, trafficClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSources() {
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSources(int newSources) {
		int oldSources = sources;
		sources = newSources;
		boolean oldSourcesESet = sourcesESet;
		sourcesESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.FLOW__SOURCES, oldSources, sources, !oldSourcesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSources() {
		int oldSources = sources;
		boolean oldSourcesESet = sourcesESet;
		sources = SOURCES_EDEFAULT;
		sourcesESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, MuxplanPackage.FLOW__SOURCES, oldSources, SOURCES_EDEFAULT, oldSourcesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSources() {
		return sourcesESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Node getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Node newFrom) {
		Node oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.FLOW__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Node getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Node newTo) {
		Node oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.FLOW__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Link> getRoute() {
		if (route == null) {
			route = new EObjectEList<Link>(Link.class, this, MuxplanPackage.FLOW__ROUTE);
		}
		return route;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scalar getOfferedErlangs() {
		return offeredErlangs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOfferedErlangs(Scalar newOfferedErlangs) {
		Scalar oldOfferedErlangs = offeredErlangs;
		offeredErlangs = newOfferedErlangs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MuxplanPackage.FLOW__OFFERED_ERLANGS, oldOfferedErlangs, offeredErlangs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MuxplanPackage.FLOW__TRAFFIC_CLASS:
				return getTrafficClass();
			case MuxplanPackage.FLOW__SOURCES:
				return getSources();
			case MuxplanPackage.FLOW__FROM:
				return getFrom();
			case MuxplanPackage.FLOW__TO:
				return getTo();
			case MuxplanPackage.FLOW__ROUTE:
				return getRoute();
			case MuxplanPackage.FLOW__OFFERED_ERLANGS:
				return getOfferedErlangs();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MuxplanPackage.FLOW__TRAFFIC_CLASS:
				setTrafficClass((TrafficClass)newValue);
				return;
			case MuxplanPackage.FLOW__SOURCES:
				setSources((Integer)newValue);
				return;
			case MuxplanPackage.FLOW__FROM:
				setFrom((Node)newValue);
				return;
			case MuxplanPackage.FLOW__TO:
				setTo((Node)newValue);
				return;
			case MuxplanPackage.FLOW__ROUTE:
				getRoute().clear();
				getRoute().addAll((Collection<? extends Link>)newValue);
				return;
			case MuxplanPackage.FLOW__OFFERED_ERLANGS:
				setOfferedErlangs((Scalar)newValue);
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
			case MuxplanPackage.FLOW__TRAFFIC_CLASS:
				setTrafficClass((TrafficClass)null);
				return;
			case MuxplanPackage.FLOW__SOURCES:
				unsetSources();
				return;
			case MuxplanPackage.FLOW__FROM:
				setFrom((Node)null);
				return;
			case MuxplanPackage.FLOW__TO:
				setTo((Node)null);
				return;
			case MuxplanPackage.FLOW__ROUTE:
				getRoute().clear();
				return;
			case MuxplanPackage.FLOW__OFFERED_ERLANGS:
				setOfferedErlangs(OFFERED_ERLANGS_EDEFAULT);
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
			case MuxplanPackage.FLOW__TRAFFIC_CLASS:
				return trafficClass != null;
			case MuxplanPackage.FLOW__SOURCES:
				return isSetSources();
			case MuxplanPackage.FLOW__FROM:
				return from != null;
			case MuxplanPackage.FLOW__TO:
				return to != null;
			case MuxplanPackage.FLOW__ROUTE:
				return route != null && !route.isEmpty();
			case MuxplanPackage.FLOW__OFFERED_ERLANGS:
				return OFFERED_ERLANGS_EDEFAULT == null ? offeredErlangs != null : !OFFERED_ERLANGS_EDEFAULT.equals(offeredErlangs);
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
		result.append(" (sources: ");
		if (sourcesESet) result.append(sources); else result.append("<unset>");
		result.append(", offeredErlangs: ");
		result.append(offeredErlangs);
		result.append(')');
		return result.toString();
	}

} //FlowImpl
