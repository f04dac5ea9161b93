package org.muxplan.ui.editor.session;

import static org.muxplan.model.MuxplanPackage.Literals.ELEMENT__NAME;
import static org.muxplan.model.MuxplanPackage.Literals.NETWORK__NAME;
import static org.muxplan.model.MuxplanPackage.Literals.NODE__X;
import static org.muxplan.model.MuxplanPackage.Literals.NODE__Y;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.muxplan.model.Element;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Period;
import org.muxplan.model.edit.MuxplanItemProviderAdapterFactory;
import org.muxplan.model.io.ElementIndex;
import org.muxplan.model.io.MuxplanResourceFactory;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.edit.Edits;

/** The model of one editor with its commands, selection and results. For the UI thread only. */
public final class Session implements ISelectionProvider {
  /** What has changed. */
  public enum Change {
    /** Nothing but the positions of nodes. */
    POSITIONS,
    /** The model, which may have been replaced as a whole. */
    MODEL,
    /** The results. */
    RESULTS,
    /** The selection. */
    SELECTION,
    /** Whether a field holds text that is yet to be applied. */
    TYPING
  }

  private static final Set<Object> POSITION = Set.of(NODE__X, NODE__Y);

  private final BasicCommandStack stack = new BasicCommandStack();
  private final AdapterFactoryEditingDomain domain;
  private final Resource resource;
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final ListenerList<ISelectionChangedListener> selectionListeners = new ListenerList<>();
  private List<EObject> selected = List.of();
  private Readings readings = Readings.NONE;
  private String activity = "";
  private Runnable typing;
  private boolean beyondPositions;
  private boolean aheadOfFile;

  /** Starts with an empty network. */
  public Session(URI uri) {
    domain = new AdapterFactoryEditingDomain(new MuxplanItemProviderAdapterFactory(), stack);
    resource = new MuxplanResourceFactory().createResource(uri);
    domain.getResourceSet().getResources().add(resource);
    resource.getContents().add(MuxplanFactory.eINSTANCE.createNetwork());
    resource.eAdapters().add(new ChangeWatch());
    stack.addCommandStackListener(event -> commandDone());
  }

  /** The editing domain that holds the model. */
  public EditingDomain domain() {
    return domain;
  }

  /** The model. */
  public Network network() {
    return (Network) resource.getContents().get(0);
  }

  /** Makes commands for {@link #execute}. */
  public Edits edits() {
    return new Edits(domain);
  }

  /** Runs a command as one step of undo, and tells whether there was anything to do. */
  public boolean execute(Command command) {
    applyTyping();
    boolean possible = command.canExecute();
    if (possible) {
      stack.execute(command);
    }
    return possible;
  }

  /** Runs a command that adds an element, and selects that. */
  public void create(Command command) {
    if (execute(command)) {
      select(command.getResult().stream().map(EObject.class::cast).toList());
    }
  }

  /** Takes a network as it was read from the file, and forgets the commands so far. */
  public void load(Network network) {
    typing = null;
    resource.getContents().set(0, network);
    stack.flush();
  }

  /** Puts another network in the place of this one, as one step of undo. */
  public void replace(String label, Network network) {
    execute(new Swap(label, resource, network));
  }

  /** Notes that the model now stands in a file. */
  public void saved(URI uri) {
    resource.setURI(uri);
    stack.saveIsDone();
    aheadOfFile = false;
  }

  /** Notes that the file has another name. */
  public void moved(URI uri) {
    resource.setURI(uri);
  }

  /** Whether there are edits that the file lacks. */
  public boolean isDirty() {
    return stack.isSaveNeeded() || typing != null;
  }

  /** Whether those edits may change the results, as moving and naming do not. */
  public boolean isAheadOfFile() {
    return aheadOfFile;
  }

  /** The results, marked as out of date if edits may have changed them. */
  public Readings readings() {
    return aheadOfFile ? readings.outOfDate() : readings;
  }

  /** A few words on why the results are not current; empty if they are. */
  public String activity() {
    return aheadOfFile ? "Save to update the results" : activity;
  }

  /** Takes the results of the file, and what the builder is doing about them. */
  public void setResults(Readings results, String builderActivity) {
    readings = results;
    activity = builderActivity;
    tell(Change.RESULTS);
  }

  /** Says how to apply the valid text that is being typed in a field; null if there is none. */
  public void setTyping(Runnable apply) {
    typing = apply;
    tell(Change.TYPING);
  }

  /** Whether a field holds valid text that is yet to be applied. */
  public boolean isTyping() {
    return typing != null;
  }

  /** Applies the text that is being typed, if any. */
  public void applyTyping() {
    Runnable apply = typing;
    if (apply != null) {
      setTyping(null);
      apply.run();
    }
  }

  /** The selected elements. */
  public List<EObject> selected() {
    return selected;
  }

  /** The selected elements of one type. */
  public <T> List<T> selected(Class<T> type) {
    return selected.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Selects elements. A period stands for its class, and another copy's element for its twin. */
  public void select(Collection<?> objects) {
    applyTyping();
    List<EObject> elements =
        objects.stream().map(this::own).flatMap(Optional::stream).distinct().toList();
    if (!elements.equals(selected)) {
      selected = elements;
      tell(Change.SELECTION);
      announce();
    }
  }

  private Optional<EObject> own(Object object) {
    if (object instanceof Period period) {
      return own(period.eContainer());
    }
    if (!(object instanceof Element element) || element.eContainer() == null) {
      return Optional.empty();
    }
    return element.eContainer() == network()
        ? Optional.of(element)
        : ElementIndex.of(network()).find(element.getId()).map(EObject.class::cast);
  }

  /** Tells a listener of changes for as long as a widget lives. */
  public void follow(Widget owner, Consumer<Change> listener) {
    Consumer<Change> guarded =
        change -> {
          if (!owner.isDisposed()) {
            listener.accept(change);
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /** The selected elements, or the network if there are none. */
  @Override
  public IStructuredSelection getSelection() {
    return selected.isEmpty()
        ? new StructuredSelection(network())
        : new StructuredSelection(selected);
  }

  @Override
  public void setSelection(ISelection selection) {
    select(
        selection instanceof IStructuredSelection some ? Arrays.asList(some.toArray()) : List.of());
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.remove(listener);
  }

  private void commandDone() {
    Change change = beyondPositions ? Change.MODEL : Change.POSITIONS;
    beyondPositions = false;
    aheadOfFile &= stack.isSaveNeeded();
    List<EObject> before = selected;
    selected = before.stream().map(this::own).flatMap(Optional::stream).toList();
    tell(change);
    if (!selected.equals(before) || (change == Change.MODEL && selected.isEmpty())) {
      tell(Change.SELECTION);
      announce();
    }
  }

  private void announce() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    selectionListeners.forEach(listener -> listener.selectionChanged(event));
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  /** Notes what kind of changes the running command makes. */
  private final class ChangeWatch extends EContentAdapter {
    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      Object feature = change.getFeature();
      boolean relevant =
          feature == null
              ? change.getNewValue() instanceof Network
              : !change.isTouch() && !POSITION.contains(feature);
      beyondPositions |= relevant;
      aheadOfFile |= relevant && feature != ELEMENT__NAME && feature != NETWORK__NAME;
    }
  }
}
