package org.muxplan.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.model.Element;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;
import org.muxplan.report.AnalysisReport;
import org.muxplan.report.Column;
import org.muxplan.report.Table;
import org.muxplan.ui.common.Columns;
import org.muxplan.ui.common.Icons;
import org.muxplan.ui.common.Names;
import org.muxplan.ui.common.SortedTable;
import org.muxplan.ui.common.Tabs;

/** The tables of all ports and all flows, of which one row at a time is selected. */
final class ResultTables {
  private static final NetworkAnalysis NOTHING =
      new NetworkAnalysis("", Map.of(), List.of(), List.of(), List.of(), List.of(), 0);

  private static final Set<String> IN_SUMMARY = Set.of("kind", "congestion");

  private static final Comparator<FlowResult> BY_CONCERN =
      Comparator.comparing(FlowResult::verdict).thenComparingDouble(flow -> flow.clr().orElse(0));

  private final CTabFolder tabs;
  private final SortedTable<PortResult> ports;
  private final SortedTable<FlowResult> flows;
  private NetworkAnalysis analysis;
  private boolean stale;

  /**
   * Creates empty tables.
   *
   * @param picked hears the id of the element whose row the planner selects
   * @param turned hears that the planner has turned to the other table
   */
  ResultTables(Composite parent, Consumer<String> picked, Runnable turned) {
    tabs = Tabs.folder(parent);
    ports = new SortedTable<>(tabs);
    flows = new SortedTable<>(tabs);
    ports.setIcons(port -> Icons.of(stale ? State.STALE : Readings.state(port)));
    flows.setIcons(flow -> Icons.of(stale ? State.STALE : Readings.state(flow.verdict())));
    Tabs.add(tabs, "Ports", ports.control());
    Tabs.add(tabs, "Flows", flows.control());
    ports.onSelection(port -> picked.accept(port.multiplexer()));
    flows.onSelection(flow -> picked.accept(flow.id()));
    tabs.addListener(SWT.Selection, event -> turned.run());
  }

  /**
   * Shows an analysis. The selected port and flow stay; at first the worst are selected, as GTK
   * would otherwise pick the first row when a table gains the focus.
   */
  void show(Optional<NetworkAnalysis> shown, boolean outOfDate) {
    NetworkAnalysis next = shown.orElse(NOTHING);
    if (next == analysis && outOfDate == stale) {
      return;
    }
    analysis = next;
    stale = outOfDate;
    Optional<PortResult> port = ports.selection().flatMap(old -> next.port(old.id()));
    Optional<FlowResult> flow = flows.selection();
    ports.setPale(stale);
    flows.setPale(stale);
    ports.show(named(AnalysisReport.ports(next), row -> Names.of(next, row)));
    flows.show(named(AnalysisReport.flows(next), row -> Names.of(next, row.id())));
    tabs.getItem(0).setText("Ports (" + next.ports().size() + ")");
    tabs.getItem(1).setText("Flows (" + next.flows().size() + ")");
    port.or(() -> worst(next.ports())).ifPresent(wanted -> ports.select(wanted::equals));
    flow.flatMap(old -> next.flow(old.id()))
        .or(() -> next.flows().stream().max(BY_CONCERN))
        .ifPresent(wanted -> flows.select(wanted::equals));
  }

  /** Selects the row of a flow, or of the worst port of a multiplexer or link. */
  void select(Element element) {
    String id = element.getId();
    if (id != null && element instanceof Flow) {
      flows.select(flow -> flow.id().equals(id)).ifPresent(found -> turnTo(1));
    } else if (id != null) {
      List<PortResult> own =
          element instanceof Link ? analysis.portsOfLink(id) : analysis.portsOfMultiplexer(id);
      ports
          .selection()
          .filter(own::contains)
          .or(() -> worst(own))
          .flatMap(wanted -> ports.select(wanted::equals))
          .ifPresent(found -> turnTo(0));
    }
  }

  private void turnTo(int tab) {
    if (tabs.getSelectionIndex() != tab) {
      tabs.setSelection(tab);
      // A theme colours a tab's content only when it hears that the tab was selected.
      tabs.notifyListeners(SWT.Selection, new Event());
    }
  }

  boolean showsFlows() {
    return tabs.getSelectionIndex() == 1;
  }

  /** Returns the selected port, or the worst one on the selected flow's route. */
  Optional<PortResult> port() {
    return showsFlows() ? flows.selection().flatMap(this::worstFor) : ports.selection();
  }

  /** The port that a flow's missed target blames comes before the one that is worst by its own. */
  private Optional<PortResult> worstFor(FlowResult flow) {
    return analysis.findingsOf(flow.id()).stream()
        .flatMap(finding -> finding.port().flatMap(analysis::port).stream())
        .findFirst()
        .or(() -> worst(analysis.portsOfFlow(flow)));
  }

  void setFocus() {
    tabs.getSelection().getControl().setFocus();
  }

  /** Puts names in place of the first column's ids, and leaves out what the Summary tab tells. */
  private static <T> Table<T> named(Table<T> table, Function<T, String> name) {
    List<Column<T>> columns = new ArrayList<>(table.shownColumns());
    columns.set(0, Columns.words(columns.get(0).heading(), name));
    columns.removeIf(column -> IN_SUMMARY.contains(column.key()));
    return new Table<>(table.key(), table.title(), columns, table.rows());
  }

  private static Optional<PortResult> worst(List<PortResult> some) {
    return some.stream().max(NetworkAnalysis.BY_CONCERN);
  }
}
