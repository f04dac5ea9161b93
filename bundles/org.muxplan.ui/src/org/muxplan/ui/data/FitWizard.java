package org.muxplan.ui.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.muxplan.measurement.Fit;
import org.muxplan.measurement.FitOptions;
import org.muxplan.measurement.FitText;
import org.muxplan.measurement.TraceFitter;
import org.muxplan.model.TrafficClass;
import org.muxplan.report.Column;
import org.muxplan.report.Table;
import org.muxplan.ui.common.Columns;
import org.muxplan.ui.common.ModelChange;
import org.muxplan.ui.common.Networks;
import org.muxplan.ui.common.Prose;
import org.muxplan.ui.common.Prose.Paragraph;
import org.muxplan.ui.common.SortedTable;
import org.muxplan.ui.common.Work;

/** Fits a traffic class to a trace, shows how good the fit is, and adds the class to a network. */
public final class FitWizard extends Wizard implements IImportWizard {
  private final Preview preview = new Preview();
  private TracePage trace;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Fit Traffic Class");
    setNeedsProgressMonitor(true);
    trace = new TracePage(selection);
    addPage(trace);
    addPage(preview);
  }

  @Override
  public boolean performFinish() {
    IFile file = trace.network();
    TrafficClass fitted = preview.result().toTrafficClass("fitted");
    fitted.setName(trace.className());
    ModelChange addition = (network, edits) -> edits.addClass(network, fitted);
    addition.applyTo(file);
    Networks.reveal(file, fitted.getId());
    return true;
  }

  private final class Preview extends PreviewPage<Fit> {
    private SortedTable<List<String>> comparison;

    Preview() {
      super("Fit", "The table sets the fitted class's queue beside a replay of the trace.");
    }

    @Override
    void createMore(Composite body) {
      comparison = new SortedTable<>(body);
      GridDataFactory.fillDefaults().hint(200, 130).applyTo(comparison.control());
    }

    @Override
    void clearMore() {
      compare(List.of());
    }

    @Override
    Work<Fit> work() {
      Path file = trace.trace();
      FitOptions options = trace.options();
      return progress -> TraceFitter.fit(file, options, progress);
    }

    @Override
    List<Paragraph> describe(Fit fit) {
      compare(FitText.comparison(fit));
      List<Paragraph> lines = new ArrayList<>();
      lines.add(new Paragraph("", FitText.verdict(fit)));
      fit.warnings().forEach(warning -> lines.add(new Paragraph("Warning", warning)));
      lines.add(new Paragraph("", ""));
      FitText.figures(fit).forEach(row -> lines.add(new Paragraph(row.get(0), row.get(1))));
      lines.addAll(Prose.section("Assumed", fit.assumptions()));
      return lines;
    }

    private void compare(List<List<String>> rows) {
      List<String> titles = FitText.COMPARISON_TITLES;
      List<Column<List<String>>> columns =
          IntStream.range(0, titles.size())
              .mapToObj(
                  index -> Columns.<List<String>>words(titles.get(index), row -> row.get(index)))
              .toList();
      comparison.show(new Table<>("", "", columns, rows));
    }
  }
}
