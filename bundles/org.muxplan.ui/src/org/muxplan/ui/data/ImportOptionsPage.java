package org.muxplan.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.muxplan.exchange.ImportOptions;
import org.muxplan.model.quantity.BufferSize;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.quantity.Scalar;
import org.muxplan.model.quantity.Time;
import org.muxplan.model.text.DecimalMark;
import org.muxplan.ui.common.Form;
import org.muxplan.ui.common.FormPage;

/** What to assume where the files say nothing. A blank field shows its default. */
final class ImportOptionsPage extends FormPage {
  private final List<Consumer<ImportOptions>> fields = new ArrayList<>();
  private Form form;

  ImportOptionsPage() {
    super(
        "Assumptions",
        "These fill in what the files do not say. Leave a field empty for its default.");
  }

  @Override
  protected void createFields(Form page) {
    form = page;
    add("Unit of demands", ImportOptions.UNIT, ImportOptions::parseUnit, ImportOptions::demandUnit);
    add(
        "Unit of capacities",
        ImportOptions.UNIT,
        ImportOptions::parseUnit,
        ImportOptions::capacityUnit);
    add("Missing capacities", ImportOptions.CAPACITY, Rate::parse, ImportOptions::capacity);
    add("Buffers", ImportOptions.BUFFER, BufferSize::parse, ImportOptions::buffer);
    add(
        "Packet size",
        ImportOptions.CELL_SIZE + ", or the network's",
        DataSize::parse,
        ImportOptions::cellSize);
    add("Loss target", "1e-6, or the network's", Scalar::parse, ImportOptions::maxLoss);
    add("Peak rate of a source", ImportOptions.PEAK_RATE, Rate::parse, ImportOptions::peakRate);
    add("Its mean over its peak", ImportOptions.ACTIVITY, Scalar::parse, ImportOptions::activity);
    add("Its mean on-period", ImportOptions.BURST, Time::parse, ImportOptions::burst);
    add(
        "Or an existing class",
        "its id, if you add to a network",
        id -> id,
        ImportOptions::trafficClass);
    add("Demand between all nodes", "none", Rate::parse, ImportOptions::uniformDemand);
    Combo decimal = form.choice("Decimal mark:", List.of("As the numbers show", "Point", "Comma"));
    fields.add(
        options -> {
          if (decimal.getSelectionIndex() > 0) {
            options.decimalMark(
                decimal.getSelectionIndex() == 1 ? DecimalMark.POINT : DecimalMark.COMMA);
          }
        });
    Button bothWays = form.check("Send each demand back as &well", false);
    fields.add(options -> options.bothWays(bothWays.getSelection()));
  }

  @Override
  protected void check() {
    options();
  }

  ImportOptions options() {
    ImportOptions options = new ImportOptions();
    fields.forEach(field -> field.accept(options));
    return options;
  }

  private <T> void add(
      String name,
      String hint,
      Function<String, T> parser,
      BiFunction<ImportOptions, T, ImportOptions> setter) {
    Text text = form.text(name + ":", "", hint);
    fields.add(
        options ->
            Form.read(name, text.getText(), typed -> setter.apply(options, parser.apply(typed))));
  }
}
