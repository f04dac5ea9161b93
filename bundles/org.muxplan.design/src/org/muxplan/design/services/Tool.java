package org.muxplan.design.services;

import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.muxplan.presentation.edit.Edits;
import org.muxplan.presentation.edit.PeriodEdits;

/**
 * Runs one of the workbench's commands within a Sirius tool. Sirius records the changes for undo,
 * so the command stays off the command stack.
 */
record Tool(EObject subject, EditingDomain domain) {
  static Tool on(EObject subject) {
    return new Tool(subject, AdapterFactoryEditingDomain.getEditingDomainFor(subject));
  }

  /** Returns what the command created, or the subject if the command makes no sense. */
  EObject create(Function<Edits, Command> edit) {
    Command command = edit.apply(new Edits(domain));
    return run(command) ? (EObject) command.getResult().iterator().next() : subject;
  }

  EObject change(Function<Edits, Command> edit) {
    run(edit.apply(new Edits(domain)));
    return subject;
  }

  EObject changePeriods(Function<PeriodEdits, Command> edit) {
    run(edit.apply(new PeriodEdits(domain)));
    return subject;
  }

  private static boolean run(Command command) {
    boolean possible = command.canExecute();
    if (possible) {
      command.execute();
    }
    return possible;
  }
}
