package org.isovol.chemclipse.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;

/**
 * Works out the edit that writes verdicts to a chromatogram, or takes them off again. That is not for the UI thread.
 * Nothing that the host or the analyst put there is lost.
 */
public final class MarkWriter {

    private final HostEdit edit;

    private MarkWriter(HostEdit edit) {
        this.edit = edit;
    }

    /**
     * Replaces the marks on some peaks.
     *
     * @param placed made from this snapshot, which must be fresh
     * @param table the attached table that the peaks are from
     */
    public static HostEdit some(
            HostChromatogram chromatogram,
            Snapshot snapshot,
            LocatedPeakList placed,
            Review review,
            Optional<Path> table,
            Collection<Integer> positions) {
        HeaderEntries.requireKnownFormat(snapshot);
        MarkWriter writer = new MarkWriter(chromatogram.edit());
        List<PeakRow> rows = PeakRow.of(review);
        positions.forEach(position -> placed.places()
                .get(position)
                .slices()
                .forEach(slice -> writer.mark(
                        slice,
                        rows.get(position),
                        review.project().run().peaks().get(position))));
        boolean all = positions.size() == placed.places().size();
        if (all) {
            Set<Handle> marked = placed.places().stream()
                    .flatMap(place -> place.slices().stream())
                    .map(HostPeak::handle)
                    .collect(Collectors.toSet());
            snapshot.peaks().stream()
                    .filter(peak -> !marked.contains(peak.handle()))
                    .forEach(writer::unmark);
        }
        HeaderEntries.write(writer.edit, Optional.of(review.validation().method()), table);
        return writer.edit.describedAs("Isovol: "
                + (all
                        ? review.validation().counts()
                        : NLS.bind(
                                RunMessages.MarkWriter_verdictOn,
                                positions.stream()
                                        .map(position -> rows.get(position).name())
                                        .collect(Collectors.joining(", ")))));
    }

    /** Replaces the marks on every peak. */
    public static HostEdit all(
            HostChromatogram chromatogram,
            Snapshot snapshot,
            LocatedPeakList placed,
            Review review,
            Optional<Path> table) {
        return some(
                chromatogram,
                snapshot,
                placed,
                review,
                table,
                IntStream.range(0, placed.places().size()).boxed().toList());
    }

    /** Leaves the chromatogram as it was before any marks, but for its history. */
    public static HostEdit remove(HostChromatogram chromatogram, Snapshot snapshot) {
        HeaderEntries.requireKnownFormat(snapshot);
        MarkWriter writer = new MarkWriter(chromatogram.edit());
        snapshot.peaks().forEach(writer::unmark);
        snapshot.peaks().stream()
                .flatMap(peak -> peak.targets().stream())
                .filter(target -> !Marks.isAdded(target))
                .forEach(target -> writer.edit.comment(target, comment -> CommentTag.without(comment, tag -> true)));
        HeaderEntries.write(writer.edit, Optional.empty(), Optional.empty());
        return writer.edit.describedAs(RunMessages.MarkWriter_isovolMarksRemoved);
    }

    private void unmark(HostPeak slice) {
        set(slice, Set.of(), Optional.empty(), Map.of());
    }

    private void mark(HostPeak slice, PeakRow row, Peak asRead) {
        Decision decision = row.decision();
        if (!row.peak().isNamed() && decision.equals(Decision.NONE)) {
            unmark(slice);
            return;
        }
        Set<String> classifiers = Stream.of(
                        Optional.of(Marks.classifier(row.judgement().verdict())),
                        decision.ruling().map(Marks::classifier),
                        Optional.of(Marks.NOT_IN_FIT).filter(text -> decision.excluded()))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        Optional<HostTarget> named = slice.targets().stream()
                .filter(target ->
                        target.name().equalsIgnoreCase(row.peak().compound().name())
                                && (decision.identity().isPresent() || !Marks.isAdded(target)))
                .findFirst();
        Optional<HostTarget> chosen =
                decision.identity().map(identity -> named.orElseGet(() -> edit.addTarget(slice, identity)));
        Map<HostTarget, List<CommentTag>> tags = new HashMap<>();
        chosen.or(() -> named)
                .or(() -> Marks.ownTargets(slice).stream().findFirst())
                .ifPresent(target -> tags.put(target, tags(slice, row, asRead)));
        set(slice, classifiers, chosen, tags);
    }

    private static List<CommentTag> tags(HostPeak slice, PeakRow row, Peak asRead) {
        List<CommentTag> tags = new ArrayList<>();
        tags.add(CommentTag.of(
                CommentTag.Kind.VERDICT,
                slice,
                NLS.bind(RunMessages.MarkWriter_as, row.outcome(), row.name()) + " "
                        + Words.sentence(row.judgement().reason())
                        + row.judgement().evidence().stream()
                                .mapToObj(evidence ->
                                        " " + NLS.bind(RunMessages.MarkWriter_evidence, Numbers.fixed(evidence, 1)))
                                .collect(Collectors.joining())
                        + (row.betterName().isEmpty()
                                ? ""
                                : " " + NLS.bind(RunMessages.MarkWriter_betterName, row.betterName()))));
        row.decision()
                .identity()
                .ifPresent(identity ->
                        tags.add(CommentTag.of(CommentTag.Kind.CHOSEN, slice, Marks.typedIndices(identity, asRead))));
        if (!row.decision().note().isBlank()) {
            tags.add(CommentTag.of(CommentTag.Kind.NOTE, slice, row.decision().note()));
        }
        return tags;
    }

    /**
     * Sets one slice's marks. The host ranks a chosen target first only if no other is verified. So any other loses
     * that flag, and gets a tag from which it can be restored.
     */
    private void set(
            HostPeak slice,
            Set<String> classifiers,
            Optional<HostTarget> chosen,
            Map<HostTarget, List<CommentTag>> tags) {
        Marks.CLASSIFIERS.stream()
                .sorted()
                .forEach(classifier -> edit.classify(slice, classifier, classifiers.contains(classifier)));
        for (HostTarget target : Stream.concat(slice.targets().stream(), chosen.stream())
                .distinct()
                .toList()) {
            boolean isChosen = chosen.equals(Optional.of(target));
            if (Marks.isAdded(target) && !isChosen) {
                edit.removeTarget(slice, target);
                continue;
            }
            boolean byAnalyst = Marks.isVerifiedByAnalyst(slice, target);
            List<CommentTag> fresh = new ArrayList<>(tags.getOrDefault(target, List.of()));
            if (byAnalyst && chosen.isPresent()) {
                fresh.add(CommentTag.of(CommentTag.Kind.SUPERSEDED, slice, ""));
            }
            List<CommentTag> stale = CommentTag.about(slice, target.comment());
            edit.verify(target, isChosen || byAnalyst && chosen.isEmpty());
            edit.comment(target, comment -> retagged(comment, tag -> stale.contains(tag) || tag.isAt(slice), fresh));
        }
    }

    /** Replaces stale tags by fresh ones. If they are equal, the comment stays as it is and counts as unchanged. */
    private static String retagged(String comment, Predicate<CommentTag> stale, List<CommentTag> fresh) {
        if (CommentTag.appended(
                        "", CommentTag.in(comment).stream().filter(stale).toList())
                .equals(CommentTag.appended("", fresh))) {
            return comment;
        }
        return CommentTag.appended(CommentTag.without(comment, stale), fresh);
    }
}
