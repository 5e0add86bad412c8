package org.isovol.chemclipse.internal.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.PeakReplacement;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.process.OpenChromatograms;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Trace;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Review;

/** Lets a process step go on from the project on an open chromatogram, and shows its result in the views. */
record OpenEditors(IsovolViews views, EditorLinks links, PeakActions peaks, Display display)
        implements OpenChromatograms {

    @Override
    public Optional<OpenChromatograms.State> project(HostChromatogram chromatogram) {
        return display.isDisposed()
                ? Optional.empty()
                : display.syncCall(() -> links.of(chromatogram)
                        .flatMap(EditorLink::linked)
                        .map(linked -> new OpenChromatograms.State(
                                linked.project().latest(), linked.snapshot(), linked.signal(), linked.table())));
    }

    @Override
    public void replaced(HostChromatogram chromatogram, PeakReplacement replacement) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> FaultGuard.logFaults(
                    () -> links.of(chromatogram).ifPresent(link -> peaks.replaced(link, replacement))));
        }
    }

    @Override
    public void show(HostChromatogram chromatogram, Review review, Snapshot snapshot, Optional<Path> table) {
        if (display.isDisposed()
                || display.syncCall(() -> links.of(chromatogram).isEmpty())) {
            return;
        }
        Optional<Trace> signal = display.syncCall(
                () -> links.of(chromatogram).flatMap(EditorLink::copy).flatMap(ChromatogramCopy::signal));
        Sources own = ChromatogramSetup.sources(snapshot, review.project().method());
        display.asyncExec(() ->
                FaultGuard.logFaults(() -> links.of(chromatogram).ifPresent(link -> {
                    Sources sources = link.project()
                            .filter(any -> table.isPresent())
                            .map(OpenProject::sources)
                            .orElse(own);
                    link.setProject(Optional.of(
                            LinkedProject.of(views, new ProjectFile(review, sources), snapshot, signal, table)));
                    link.refresh(Optional.empty());
                })));
    }
}
