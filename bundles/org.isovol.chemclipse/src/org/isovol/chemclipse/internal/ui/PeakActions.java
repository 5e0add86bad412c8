package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.PeakReplacement;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.PeakWriter;
import org.isovol.core.Projects;
import org.isovol.detection.PeakDetector;
import org.isovol.model.BadInputException;
import org.isovol.model.PeakList;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Project;

/** Gives a chromatogram new peaks at the analyst's request, and keeps the period and phase shift that govern them. */
record PeakActions(IsovolViews views, EditorLinks links, HostEvents events, Runnable reveal) {

    /** In seconds. Periods that differ by less were only rounded in a form. */
    private static final double SAME_PERIOD = 1e-5;

    /** For a host that has no Undo of its own. */
    private static final IUndoContext OWN_CONTEXT = new UndoContext();

    private static IOperationHistory history() {
        return OperationHistoryFactory.getOperationHistory();
    }

    void detect(EditorLink link) {
        link.refresh(Optional.of(() -> {
            if (!links.show(link)) {
                return;
            }
            reveal.run();
            Optional<Folding> folding = link.folding();
            if (folding.isEmpty()) {
                link.setRemark(Optional.of(HostUiMessages.PeakActions_peaksDetectedTwo));
            } else if (mayReplace(link)) {
                HostChromatogram chromatogram = link.chromatogram();
                link.run(
                        HostUiMessages.PeakActions_detectingPeaks,
                        progress -> PeakWriter.detect(
                                chromatogram,
                                PeakWriter.readSignal(chromatogram),
                                folding.get(),
                                PeakDetector.USUAL_SIGNAL_TO_NOISE,
                                progress),
                        peaks -> write(link, peaks, HostUiMessages.PeakActions_noPeakStands));
            }
        }));
    }

    /** Makes the rows of the attached table the chromatogram's peaks, and goes on with those. */
    void adoptTable(EditorLink link) {
        if (!links.show(link) || !mayReplace(link)) {
            return;
        }
        OpenProject table = link.project().orElseThrow();
        PeakList rows = table.latest().run();
        Optional<Folding> folding = link.folding();
        link.run(
                HostUiMessages.PeakActions_makingPeaks,
                progress -> PeakWriter.ofTable(link.chromatogram(), rows, folding),
                peaks -> {
                    if (write(link, peaks, HostUiMessages.PeakActions_noRowTable)) {
                        link.refresh(Optional.of(() -> judgeAdopted(link, table.latest(), peaks)));
                    }
                });
    }

    private void judgeAdopted(EditorLink link, Project table, PeakWriter peaks) {
        ChromatogramCopy read = link.copy().orElseThrow();
        Project periodic = peaks.folding()
                .map(known -> Projects.withMethod(table, table.method().withModulationPeriod(known.period())))
                .orElse(table);
        int outside = table.run().peaks().size() - peaks.rows().size();
        link.run(
                HostUiMessages.PeakActions_judgingThePeaks,
                progress -> LinkedProject.judged(
                        views,
                        peaks.adopted(periodic, read.snapshot()),
                        ChromatogramSetup.sources(read.snapshot(), table.method()),
                        read),
                linked -> {
                    link.setProject(Optional.of(linked));
                    link.setRemark(Optional.of(NLS.bind(HostUiMessages.PeakActions_rowsOutsideSignal, outside))
                            .filter(any -> outside > 0));
                });
    }

    private static boolean mayReplace(EditorLink link) {
        return link.copy().filter(ChromatogramCopy::isIdentified).isEmpty()
                || MessageDialog.openConfirm(
                        link.editor().getShell(),
                        HostUiMessages.PeakActions_replaceThePeaks,
                        HostUiMessages.PeakActions_allPeaksWill);
    }

    /** Tells whether there were peaks to write. If not, the view says why. */
    private boolean write(EditorLink link, PeakWriter peaks, String whyNone) {
        if (peaks.rows().isEmpty()) {
            link.setRemark(Optional.of(whyNone));
            return false;
        }
        peaks.write();
        replaced(link, peaks.replacement());
        return true;
    }

    /** Enters new peaks, which have been written, in the host's undo history, and has everything show them. */
    void replaced(EditorLink link, PeakReplacement replacement) {
        // The history moves its entry only after an undo or redo, and the host's toolbar must see that.
        PeakOperation operation = new PeakOperation(
                replacement,
                () -> events.display()
                        .asyncExec(() -> FaultGuard.logFaults(
                                () -> links.of(link.chromatogram()).ifPresent(this::announce))));
        operation.addContext(context(link));
        history().add(operation);
        announce(link);
    }

    private void announce(EditorLink link) {
        if (link.chromatogram().host().has(Feature.FOLLOW)) {
            link.selection().selectNoPeak();
        }
        if (links.active().equals(Optional.of(link))) {
            events.peaksChanged(link.selection());
        } else {
            events.changed();
        }
        link.refresh(Optional.empty());
    }

    private static IUndoContext context(EditorLink link) {
        return link.chromatogram().host().undoContext().orElse(OWN_CONTEXT);
    }

    private static Stream<IUndoableOperation> operations(EditorLink link, IUndoableOperation... all) {
        return Stream.of(all)
                .filter(any -> any instanceof PeakOperation operation && operation.isOn(link.chromatogram()));
    }

    /** The chromatogram's last new peaks, if they can still be taken back. */
    static Optional<IUndoableOperation> undoable(EditorLink link) {
        return operations(link, history().getUndoHistory(context(link))).reduce((earlier, later) -> later);
    }

    static void undo(EditorLink link) {
        try {
            history().undoOperation(undoable(link).orElseThrow(), null, null);
        } catch (ExecutionException e) {
            throw new BadInputException(NLS.bind(HostUiMessages.PeakActions_peaksCouldNot, e.getMessage()), e);
        }
    }

    /** Drops a closed chromatogram from the undo history, which would keep all its scans in memory. */
    static void forget(EditorLink link) {
        Stream.concat(
                        operations(link, history().getUndoHistory(context(link))),
                        operations(link, history().getRedoHistory(context(link))))
                .forEach(operation -> history().replaceOperation(operation, new IUndoableOperation[0]));
    }

    /** Stores a period and phase shift in the chromatogram. */
    void refold(EditorLink link, Folding folding) {
        if (link.chromatogram().host().has(Feature.WRITE)) {
            link.copy().ifPresent(read -> PeakWriter.refold(link.chromatogram(), read.snapshot(), folding));
            events.changed();
            link.refresh(Optional.empty());
        }
    }

    /** Stores the period of the chromatogram's own peaks, if the analyst has entered another in the wizard. */
    void keepPeriod(EditorLink link) {
        Optional<Double> known =
                link.copy().flatMap(read -> read.setup().folding()).map(Folding::period);
        link.linked()
                .filter(open -> open.table().isEmpty())
                .map(LinkedProject::project)
                .ifPresent(open -> open.latest().method().modulationPeriod().stream()
                        .filter(period -> known.filter(old -> Math.abs(old - period) > SAME_PERIOD)
                                .isPresent())
                        .forEach(period ->
                                refold(link, new Folding(period, open.sources().phaseShift()))));
    }
}
