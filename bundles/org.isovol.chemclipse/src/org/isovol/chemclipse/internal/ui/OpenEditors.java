package org.isovol.chemclipse.internal.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.process.Desk;
import org.isovol.chemclipse.internal.run.Setup;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Trace;
import org.isovol.ui.internal.OpenProject;
import org.isovol.ui.internal.Session;
import org.isovol.validation.Review;

/** Lets a process step go on from the project on an open chromatogram, and shows its result in the views. */
record OpenEditors(Session session, Links links, Display display) implements Desk.Viewer {

    @Override
    public Optional<Desk.Open> project(HostChromatogram chromatogram) {
        return display.isDisposed()
                ? Optional.empty()
                : display.syncCall(() -> links.of(chromatogram)
                        .flatMap(Link::work)
                        .map(work ->
                                new Desk.Open(work.project().wanted(), work.snapshot(), work.signal(), work.table())));
    }

    @Override
    public void show(HostChromatogram chromatogram, Review review, Snapshot snapshot, Optional<Path> table) {
        if (display.isDisposed()
                || display.syncCall(() -> links.of(chromatogram).isEmpty())) {
            return;
        }
        Optional<Trace> signal = project(chromatogram)
                .filter(open -> open.snapshot().signalPrint() == snapshot.signalPrint())
                .map(Desk.Open::signal)
                .orElseGet(chromatogram::trace);
        Sources own = Setup.sources(snapshot);
        display.asyncExec(() -> Guard.quietly(() -> links.of(chromatogram).ifPresent(link -> {
            Sources sources = link.project().map(OpenProject::sources).orElse(own);
            link.adopt(Optional.of(Work.of(new ProjectFile(review, sources), snapshot, signal, table)));
            if (session.project().isEmpty() && links.active().equals(Optional.of(link))) {
                links.show(link);
            }
            link.refresh(Optional.empty());
        })));
    }
}
