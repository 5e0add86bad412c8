package org.isovol.chemclipse.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.validation.Decision;
import org.isovol.validation.Verdict;

/**
 * Interprets the marks that Isovol has left on a peak: classifiers, tags in comments, and verified or added targets.
 * Targets are read as they were before the marks, and the analyst's decisions separately, so that writing verdicts does
 * not change the result of the next validation.
 */
final class Marks {

    static final String NOT_IN_FIT = "Isovol: not in fit";

    /** Every classifier that Isovol sets. No other is ever removed. */
    static final Set<String> CLASSIFIERS = Stream.of(
                    Stream.of(Verdict.values()).map(Marks::classifier),
                    Stream.of(Decision.Ruling.values()).map(Marks::classifier),
                    Stream.of(NOT_IN_FIT))
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableSet());

    /** The identifier of the host's Unknown Marker, whose targets are labels such as "Unknown [ RT 9.033]". */
    private static final String UNKNOWN_MARKER = "Unknown Identifier";

    private static final Pattern TYPED_INDEX = Pattern.compile("RI([12]) (\\d{3,5}(?:\\.\\d+)?)");

    private Marks() {}

    static String classifier(Verdict verdict) {
        return "Isovol: " + verdict.id();
    }

    static String classifier(Decision.Ruling ruling) {
        return "Isovol: " + ruling.id() + " by analyst";
    }

    static boolean isMarked(HostPeak peak) {
        return !Collections.disjoint(peak.classifiers(), CLASSIFIERS);
    }

    /** Whether Isovol added this target. */
    static boolean isAdded(HostTarget target) {
        return HostEdit.IDENTIFIER.equals(target.identifier());
    }

    /** The host's own named targets, in the order that they had before Isovol verified one. */
    static List<HostTarget> ownTargets(HostPeak peak) {
        return peak.targets().stream()
                .filter(target ->
                        !isAdded(target) && !target.name().isEmpty() && !UNKNOWN_MARKER.equals(target.identifier()))
                .sorted(Comparator.comparing(target -> !isVerifiedByAnalyst(peak, target)))
                .toList();
    }

    /** Whether a target would be verified had Isovol written nothing. */
    static boolean isVerifiedByAnalyst(HostPeak peak, HostTarget target) {
        return tag(peak, target, CommentTag.Kind.CHOSEN).isEmpty() && target.verified()
                || tag(peak, target, CommentTag.Kind.SUPERSEDED).isPresent()
                        && chosen(peak).isPresent();
    }

    /** The target that Isovol verified, unless the analyst has since withdrawn it or verified another in the host. */
    private static Optional<HostTarget> chosen(HostPeak peak) {
        List<HostTarget> verified =
                peak.targets().stream().filter(HostTarget::verified).toList();
        return verified.stream()
                .filter(target -> verified.size() == 1
                        && tag(peak, target, CommentTag.Kind.CHOSEN).isPresent())
                .findAny();
    }

    private static Optional<String> tag(HostPeak peak, HostTarget target, CommentTag.Kind kind) {
        return CommentTag.about(peak, target.comment()).stream()
                .filter(tag -> tag.kind() == kind)
                .map(CommentTag::text)
                .findFirst();
    }

    /** The decision that is written on a slice of a peak. */
    static Decision decision(HostPeak slice, Peak peak) {
        return new Decision(
                slice.classifiers().contains(NOT_IN_FIT),
                chosen(slice)
                        .filter(target ->
                                !target.name().equalsIgnoreCase(peak.compound().name()))
                        .map(target -> identity(slice, target, peak)),
                Stream.of(Decision.Ruling.values())
                        .filter(ruling -> slice.classifiers().contains(classifier(ruling)))
                        .findFirst(),
                slice.targets().stream()
                        .flatMap(target -> tag(slice, target, CommentTag.Kind.NOTE).stream())
                        .findFirst()
                        .orElse(""));
    }

    private static Compound identity(HostPeak slice, HostTarget target, Peak peak) {
        Compound compound = peak.hits().stream()
                .map(Hit::compound)
                .filter(hit -> hit.name().equalsIgnoreCase(target.name()))
                .findFirst()
                .orElse(target.hit().compound());
        Map<String, ReferenceIndex> typed = new HashMap<>();
        TYPED_INDEX
                .matcher(tag(slice, target, CommentTag.Kind.CHOSEN).orElse(""))
                .results()
                .forEach(match -> typed.put(
                        match.group(1),
                        ReferenceIndex.literature(
                                Math.clamp(Double.parseDouble(match.group(2)), ReferenceIndex.MIN, ReferenceIndex.MAX),
                                RunMessages.Marks_theAnalystsChoice)));
        return compound.withIndices(
                Optional.ofNullable(typed.get("1")).or(compound::index1),
                Optional.ofNullable(typed.get("2")).or(compound::index2));
    }

    /** The indices that the analyst typed in for a chosen compound, as the text of its tag; empty if it is a hit. */
    static String typedIndices(Compound identity, Peak peak) {
        Compound stated = identity.asStated();
        boolean listed =
                peak.hits().stream().anyMatch(hit -> hit.compound().asStated().equals(stated));
        return listed
                ? ""
                : Stream.of(
                                stated.index1().map(index -> "RI1 " + Numbers.fixed(index.value(), 1)),
                                stated.index2().map(index -> "RI2 " + Numbers.fixed(index.value(), 1)))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(", "));
    }

    /** Whether two decisions are equal in all that marks can store. */
    static boolean isSame(Decision made, Decision written) {
        Function<Decision, List<Object>> stored = decision -> List.of(
                decision.excluded(),
                decision.identity().map(compound -> compound.name().toLowerCase(Locale.ROOT)),
                decision.ruling(),
                CommentTag.clean(decision.note()));
        return stored.apply(made).equals(stored.apply(written));
    }
}
