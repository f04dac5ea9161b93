package org.muxplan.design;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IWorkbenchPart;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * Every call into Sirius and the libraries it draws with. They are reflective, because MuxPlan is
 * built without Sirius. What an installed Sirius lacks is reported as an {@link
 * UnsupportedOperationException} that names its version.
 */
final class Sirius {
  private static final VersionRange KNOWN = new VersionRange("[7.4.0,8.0.0)");
  private static final String CORE = "org.eclipse.sirius";

  /** The bundle that sees all the classes used here. */
  private static final String DIAGRAMS = CORE + ".diagram.ui";

  private static final String API = CORE + ".business.api.";
  static final String TOPOLOGY = "org.muxplan.topology";
  private static final int MOST_FLOWS_SHOWN = 30;
  private static final int SESSION_SAVED = 3;
  private static final int SESSION_OPENED = 7;
  private static final int SESSION_CLOSING = 8;
  private static final int LAST_PRIORITY = 100;
  private static final int ALIGN_LEFT = 1;
  private static final int ALIGN_RIGHT = 4;
  private static final IProgressMonitor QUIET = new NullProgressMonitor();

  private Sirius() {}

  /** The models and diagrams that Sirius has loaded from one {@code .aird} file. */
  record Session(Object session) {
    static Session of(EObject part) {
      return new Session(call(instance(API + "session.SessionManager"), "getSession", part));
    }

    /** Opens the session of a project, which becomes a modeling project if it is not one. */
    static Session open(IProject project) throws InterruptedException {
      Class<?> nature = type(API + "modelingproject.ModelingProject");
      if (!(Boolean) call(nature, "hasModelingProjectNature", project)) {
        Object manager = instance(CORE + ".ui.tools.api.project.ModelingProjectManager");
        call(manager, "convertToModelingProject", project, QUIET);
      }
      Job.getJobManager().join(CORE + ".representationsFile", QUIET);
      Object modeling = call(call(nature, "asModelingProject", project), "get");
      Object file = call(call(modeling, "getMainRepresentationsFileURI", QUIET, true, true), "get");
      Object session = call(instance(API + "session.SessionManager"), "getSession", file, QUIET);
      if (!(Boolean) call(session, "isOpen")) {
        call(session, "open", QUIET);
      }
      return new Session(session);
    }

    EditingDomain domain() {
      return (EditingDomain) call(session, "getTransactionalEditingDomain");
    }

    List<Resource> models() {
      return all(call(session, "getSemanticResources"), Resource.class);
    }

    boolean isDirty() {
      return "DIRTY".equals(call(session, "getStatus").toString());
    }

    void save() {
      call(session, "save", QUIET);
    }

    /** Returns the diagram of a model file, after adding the file, viewpoint and diagram. */
    EObject topology(URI file) {
      if (models().stream().noneMatch(model -> file.equals(model.getURI()))) {
        run(CORE + ".tools.api.command.semantic.AddSemanticResourceCommand", session, file, QUIET);
      }
      Network network =
          (Network) domain().getResourceSet().getResource(file, true).getContents().get(0);
      Object description = description(network).orElseGet(() -> selectViewpoint(network));
      Object dialects = instance(API + "dialect.DialectManager");
      Supplier<Optional<EObject>> diagram =
          () ->
              all(call(dialects, "getRepresentations", network, session), EObject.class).stream()
                  .filter(Sirius::isTopology)
                  .findFirst();
      if (diagram.get().isEmpty()) {
        String name = URI.decode(file.trimFileExtension().lastSegment()) + " topology";
        String create = API + "dialect.command.CreateRepresentationCommand";
        run(create, session, description, network, name, QUIET);
        if (network.getFlows().size() > MOST_FLOWS_SHOWN) {
          diagram.get().ifPresent(this::hideFlows);
        }
        // Undoing this would take the diagram from under its editor.
        domain().getCommandStack().flush();
      }
      return diagram.get().orElseThrow(() -> lacks("a way to create the diagram", null));
    }

    private void hideFlows(EObject diagram) {
      String toggle = CORE + ".diagram.tools.api.command.ChangeLayerActivationCommand";
      all(call(diagram, "getActivatedLayers"), Object.class).stream()
          .filter(layer -> "flows".equals(call(layer, "getName")))
          .forEach(layer -> run(toggle, domain(), diagram, layer, QUIET));
    }

    private Optional<Object> description(Network network) {
      Object selected = call(session, "getSelectedViewpoints", false);
      Object dialects = instance(API + "dialect.DialectManager");
      Object offered = call(dialects, "getAvailableRepresentationDescriptions", selected, network);
      return all(offered, Object.class).stream()
          .filter(description -> TOPOLOGY.equals(call(description, "getName")))
          .findFirst();
    }

    private Object selectViewpoint(Network network) {
      Object viewpoint = call(registry(), "getViewpoint", ViewpointComponent.VIEWPOINT);
      Object selector = create(API + "session.ViewpointSelector", session);
      change(
          "Select Viewpoint",
          domain().getResourceSet(),
          () -> call(selector, "selectViewpoint", viewpoint, false, QUIET));
      return description(network).orElseThrow(() -> lacks("the MuxPlan viewpoint", null));
    }

    void openEditor(EObject diagram) {
      call(dialectUi(), "openEditor", session, diagram, QUIET);
    }

    /** The GMF diagrams of the topology diagrams that are loaded. */
    List<EObject> notations() {
      return all(call(session, "getAllSessionResources"), Resource.class).stream()
          .flatMap(resource -> resource.getContents().stream())
          .filter(Sirius::isTopology)
          .flatMap(
              diagram -> all(call(diagram, "getOwnedAnnotationEntries"), Object.class).stream())
          .filter(entry -> "GMF_DIAGRAMS".equals(call(entry, "getSource")))
          .map(entry -> (EObject) call(entry, "getData"))
          .filter(Objects::nonNull)
          .toList();
    }

    /** Lets a function add a command, or null, to every change before it is committed. */
    void beforeCommit(Function<List<Notification>, Command> follower) {
      Object trigger =
          implement(
              API + "session.ModelChangeTrigger",
              (method, arguments) ->
                  method.equals("priority")
                      ? LAST_PRIORITY
                      : call(
                          type(CORE + ".ext.base.Options"),
                          "fromNullable",
                          follower.apply(all(arguments[0], Notification.class))));
      Object filter = constant("org.eclipse.emf.transaction.NotificationFilter", "NOT_TOUCH");
      call(call(session, "getEventBroker"), "addLocalTrigger", filter, trigger);
    }

    private void change(String name, Notifier scope, Runnable work) {
      ChangeCommand command =
          new ChangeCommand(scope) {
            @Override
            protected void doExecute() {
              work.run();
            }
          };
      command.setLabel(name);
      domain().getCommandStack().execute(command);
    }

    private void run(String command, Object... arguments) {
      domain().getCommandStack().execute((Command) create(command, arguments));
    }
  }

  /** An open editor of a topology diagram. Use it on the UI thread. */
  record Editor(IWorkbenchPart part, EObject diagram, Network network) {
    static Optional<Editor> of(IWorkbenchPart part) {
      if (part != null
          && part.getClass().getName().startsWith(DIAGRAMS)
          && type(DIAGRAMS + ".tools.api.editor.DDiagramEditor").isInstance(part)
          && call(part, "getRepresentation") instanceof EObject diagram
          && isTopology(diagram)
          && target(diagram) instanceof Network network
          && network.eResource() != null) {
        return Optional.of(new Editor(part, diagram, network));
      }
      return Optional.empty();
    }

    /** Selects an element, and tells whether the diagram shows it. */
    boolean reveal(Element element) {
      List<EObject> shown =
          all(call(diagram, "getOwnedDiagramElements"), EObject.class).stream()
              .filter(view -> target(view) == element && (Boolean) call(view, "isVisible"))
              .toList();
      if (!shown.isEmpty()) {
        call(dialectUi(), "selectAndReveal", part, shown);
      }
      return !shown.isEmpty();
    }

    /** Draws the decorations again. This changes no model. */
    void redecorate() {
      Object contents = call(part, "getDiagramEditPart");
      for (String parts : List.of("getChildren", "getConnections")) {
        for (Object editPart : all(call(contents, parts), Object.class)) {
          Object policy = call(editPart, "getEditPolicy", "DecorationPolicy");
          // While Sirius reloads a file its old parts are inactive, and would leave figures behind.
          if (policy != null && (Boolean) call(editPart, "isActive")) {
            call(policy, "refresh");
          }
        }
      }
    }

    /**
     * Applies the active filters again, which changes the diagram if they now hide other things.
     */
    void refilter() {
      if (!all(call(diagram, "getActivatedFilters"), Object.class).isEmpty()) {
        Object filters =
            create(
                DIAGRAMS
                    + ".business.api.helper.graphicalfilters.CompositeFilterApplicationBuilder",
                diagram);
        Session.of(network)
            .change("Filter", diagram, () -> call(filters, "computeCompositeFilterApplications"));
      }
    }
  }

  static boolean isInstalled() {
    return Stream.of(DIAGRAMS, CORE + ".common.acceleo.aql")
        .allMatch(name -> Platform.getBundle(name) != null);
  }

  static void requireKnown(Version version) {
    if (!KNOWN.includes(version)) {
      throw new UnsupportedOperationException(advice(version) + ".");
    }
  }

  static void register(String viewpointFile) {
    call(registry(), "registerFromPlugin", viewpointFile);
  }

  /**
   * Reports the sessions that are open, and from now on each one that opens, is saved or closes.
   */
  static void watchSessions(
      Consumer<Session> opened, Consumer<Session> saved, Consumer<Session> closing) {
    Map<Integer, Consumer<Session>> events =
        Map.of(SESSION_OPENED, opened, SESSION_SAVED, saved, SESSION_CLOSING, closing);
    Object listener =
        implement(
            API + "session.SessionManagerListener",
            (method, arguments) -> {
              if (method.equals("notify") && events.containsKey(arguments[1])) {
                events.get(arguments[1]).accept(new Session(arguments[0]));
              }
              return null;
            });
    Object manager = instance(API + "session.SessionManager");
    call(manager, "addSessionsListener", listener);
    all(call(manager, "getSessions"), Object.class).stream()
        .filter(session -> (Boolean) call(session, "isOpen"))
        .forEach(session -> opened.accept(new Session(session)));
  }

  /** The part of the network that a diagram, or an element of one, stands for; else null. */
  static EObject target(EObject shown) {
    boolean stands =
        shown != null
            && shown.eClass().getEAllSuperTypes().stream()
                .anyMatch(type -> type.getName().equals("DSemanticDecorator"));
    return stands ? (EObject) call(shown, "getTarget") : null;
  }

  /** Returns the views of a GMF diagram that Sirius has yet to place, and stops it doing so. */
  static Set<EObject> takeUnplaced(EObject notation) {
    Set<EObject> views = new HashSet<>();
    Object marker =
        instance(CORE + ".diagram.business.internal.dialect.NotYetOpenedDiagramAdapter");
    if (((EObject) call(notation, "getElement")).eAdapters().remove(marker)) {
      views.addAll(all(call(notation, "getChildren"), EObject.class));
    }
    Object manager = instance(DIAGRAMS + ".business.api.view.SiriusLayoutDataManager");
    Map<?, ?> waiting = (Map<?, ?>) call(manager, "getCreatedViewForInitPositionLayout");
    if (waiting.remove(notation) instanceof Collection<?> created) {
      views.addAll(all(created, EObject.class));
    }
    return views;
  }

  /** Makes a Draw2d figure of a fixed size out of captions. */
  static Object figure(int width, int height, List<Caption> captions) {
    Object whole = create("org.eclipse.draw2d.Figure");
    call(whole, "setSize", width, height);
    call(whole, "setPreferredSize", width, height);
    for (Caption caption : captions) {
      Object label = create("org.eclipse.draw2d.Label", caption.text(), caption.icon());
      call(label, "setFont", caption.font());
      call(label, "setForegroundColor", caption.ink());
      call(label, "setBackgroundColor", caption.paper());
      call(label, "setOpaque", caption.paper() != null);
      call(label, "setLabelAlignment", caption.right() ? ALIGN_RIGHT : ALIGN_LEFT);
      call(label, "setBounds", create("org.eclipse.draw2d.geometry.Rectangle", caption.area()));
      call(whole, "add", label);
    }
    return whole;
  }

  /** Makes a Draw2d figure of plain text. */
  static Object label(String text) {
    return create("org.eclipse.draw2d.Label", text);
  }

  private static boolean isTopology(EObject root) {
    return root.eClass().getName().equals("DSemanticDiagram")
        && call(root, "getDescription") instanceof EObject description
        && TOPOLOGY.equals(call(description, "getName"));
  }

  private static Object registry() {
    return call(type(API + "componentization.ViewpointRegistry"), "getInstance");
  }

  private static Object dialectUi() {
    return instance(CORE + ".ui.business.api.dialect.DialectUIManager");
  }

  private static <T> List<T> all(Object collection, Class<T> type) {
    return ((Collection<?>) collection).stream().map(type::cast).toList();
  }

  private static Class<?> type(String name) {
    Bundle bundle = Platform.getBundle(DIAGRAMS);
    requireKnown(bundle.getVersion());
    try {
      return bundle.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw lacks(name, e);
    }
  }

  private static Object instance(String type) {
    return constant(type, "INSTANCE");
  }

  private static Object constant(String type, String name) {
    return attempt(type + "." + name, () -> type(type).getField(name).get(null));
  }

  private static Object create(String type, Object... arguments) {
    Constructor<?> constructor = fitting(type(type).getConstructors(), type, arguments);
    return attempt(type, () -> constructor.newInstance(arguments));
  }

  /** Calls a method of an object, or a static one of a class. */
  private static Object call(Object receiver, String name, Object... arguments) {
    Class<?> type = receiver instanceof Class<?> given ? given : receiver.getClass();
    Method method = fitting(type.getMethods(), name, arguments);
    method.setAccessible(true);
    return attempt(name, () -> method.invoke(receiver, arguments));
  }

  private static <E extends Executable> E fitting(E[] candidates, String name, Object[] arguments) {
    for (E candidate : candidates) {
      if (candidate.getName().equals(name) && accepts(candidate.getParameterTypes(), arguments)) {
        return candidate;
      }
    }
    throw lacks(name, null);
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i ->
                    arguments[i] == null
                        || MethodType.methodType(types[i])
                            .wrap()
                            .returnType()
                            .isInstance(arguments[i]));
  }

  private static Object implement(String type, BiFunction<String, Object[], Object> methods) {
    Class<?> contract = type(type);
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> "MuxPlan " + contract.getSimpleName();
              default -> methods.apply(method.getName(), arguments);
            };
    return Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, handler);
  }

  private interface Access {
    Object get() throws ReflectiveOperationException;
  }

  private static Object attempt(String member, Access access) {
    try {
      return access.get();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause().getMessage(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw lacks(member, e);
    }
  }

  private static UnsupportedOperationException lacks(String what, Exception cause) {
    Version version = Platform.getBundle(DIAGRAMS).getVersion();
    return new UnsupportedOperationException(advice(version) + ": it lacks " + what + ".", cause);
  }

  private static String advice(Version version) {
    return "MuxPlan's diagram needs Sirius 7.4 or a later 7.x, and cannot work with the installed Sirius "
        + new Version(version.getMajor(), version.getMinor(), version.getMicro());
  }
}
