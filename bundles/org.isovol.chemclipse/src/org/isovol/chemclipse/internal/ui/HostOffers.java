package org.isovol.chemclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.model.Numbers;
import org.isovol.ui.internal.OpenProject;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Workstation;

/** What the user can ask of the host, for the views and the main menu. */
record HostOffers(Host host, Session session, Links links, Validating validating, Writing writing)
        implements Workstation {

    @Override
    public String status() {
        if (!host.has(Feature.READ)) {
            return "Isovol cannot read this host's chromatograms. The self-check in the Isovol menu says why.";
        }
        return links.active()
                .map(link -> "The active chromatogram is " + link.chromatogram().name() + ", with "
                        + Numbers.count(link.chromatogram().peakCount(), "peak") + ".")
                .orElse("Open a chromatogram with identified peaks.");
    }

    @Override
    public List<Offer> starts() {
        return List.of(
                offer("validateChromatogram", "Validate chromatogram…", link -> true, validating::all),
                offer("attachTable", "Attach a peak table…", link -> true, validating::attach));
    }

    @Override
    public List<Offer> offers() {
        boolean writes = host.has(Feature.WRITE);
        List<Offer> offers = new ArrayList<>(starts());
        if (links.active().flatMap(Link::work).flatMap(Work::table).isPresent()) {
            offers.add(offer("detachTable", "Use the chromatogram's own peaks…", link -> true, validating::detach));
        }
        offers.add(offer(
                "validatePeak",
                "Validate the selected peak",
                link -> host.has(Feature.FOLLOW) && link.selection().peak().isPresent(),
                link -> link.selection()
                        .peak()
                        .ifPresent(peak -> validating.peak(link, placed -> placed.position(peak)))));
        offers.add(offer(
                "writeVerdicts",
                "Write verdicts to the chromatogram",
                link -> writes && link.isShown(),
                link -> writing.write(link, Optional.empty())));
        offers.add(offer("removeMarks", "Remove Isovol's marks", link -> writes, writing::remove));
        offers.add(new Offer(
                "overlay",
                links.isOverlaid() ? "Hide the overlay on the chart" : "Show the overlay on the chart",
                host.has(Feature.CHART),
                () -> links.setOverlaid(!links.isOverlaid())));
        return offers;
    }

    private Offer offer(String id, String label, Predicate<Link> possible, Consumer<Link> action) {
        return new Offer(
                id,
                label,
                links.active().filter(possible).isPresent(),
                () -> Guard.telling(
                        "Isovol", () -> links.active().filter(possible).ifPresent(action)));
    }

    @Override
    public Optional<Consumer<List<Integer>>> writer() {
        return links.shown()
                .filter(link -> host.has(Feature.WRITE))
                .map(link -> positions -> writing.write(link, Optional.of(positions)));
    }

    @Override
    public void release(OpenProject project) {
        links.shown()
                .filter(shown -> shown.project().equals(Optional.of(project)))
                .ifPresent(Link::close);
    }
}
