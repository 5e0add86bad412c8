package org.isovol.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Section;
import org.isovol.report.text.MethodWords;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Calibrant;
import org.isovol.retention.CurveForm;
import org.isovol.retention.IndexModel;
import org.isovol.retention.thermo.Calibration;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;

/** What is needed to repeat a validation: the method, the fitted parameters, the inputs and the literature. */
final class MethodSection {
    private MethodSection() {}

    static List<Section> of(Review review, Provenance provenance) {
        Validation validation = review.validation();
        return List.of(
                Section.of(
                        "Method",
                        Block.Facts.of(MethodWords.of(
                                validation.method(), validation.run().isTwoDimensional()))),
                new Section(
                        "Model",
                        review
                                .calibration()
                                .map(MethodSection::thermodynamicModel)
                                .or(() -> validation.model().map(MethodSection::model))
                                .stream()
                                .<Block>map(Block.Facts::of)
                                .toList()),
                Section.of("Sources", Block.Facts.of(sources(review, provenance))));
    }

    private static Map<String, String> thermodynamicModel(Calibration calibration) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Fitted to", Numbers.count(calibration.peaks(), "identified peak") + " of this run");
        facts.put(
                "Equations",
                "ln K = A + B/T + C·ln T; a band moves at u/(1 + K/β) through the columns in series"
                        + " (Stevenson, thesis, University of Alberta, 2019).");
        facts.putAll(CalibrationReports.corrections(calibration));
        return facts;
    }

    private static Map<String, String> model(IndexModel model) {
        AlkaneTimes alkanes = model.scales().first();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Fitted to",
                model.origin().run() + ": " + Numbers.count(model.calibrants().size(), "identified peak")
                        + ", of which the fit takes "
                        + model.calibrants().stream().filter(Calibrant::trusted).count() + " as right"
                        + model.origin()
                                .ladder()
                                .map(ladder -> "; pinned by a ladder of "
                                        + ladder.rungs().size() + " markers")
                                .orElse(""));
        facts.put(
                "First dimension",
                "Time is linear in the index between n-alkanes. Fitted from index "
                        + Numbers.fixed(alkanes.fitted().from(), 0) + " to "
                        + Numbers.fixed(alkanes.fitted().to(), 0) + "; right names scatter by "
                        + Numbers.fixed(alkanes.scatter().index(), 1) + " index units.");
        facts.put(
                "Alkane times (min)",
                list(IntStream.rangeClosed((int) Math.floor(alkanes.fitted().from() / Units.CARBON), (int)
                                Math.ceil(alkanes.fitted().to() / Units.CARBON))
                        .mapToObj(carbon -> pair(
                                "C" + carbon,
                                Numbers.fixed(alkanes.time((double) carbon * Units.CARBON) / Units.MINUTE, 2)))));
        model.scales().second().ifPresent(curves -> {
            facts.put(
                    "Second dimension",
                    equation(curves.layout().form())
                            + (model.method().oven().isEmpty() ? " T is a stand-in derived from ¹t." : "")
                            + " Right names scatter by "
                            + Numbers.fixed(curves.scatter().index(), 1) + " index units and "
                            + Numbers.duration(curves.scatter().time()) + ".");
            facts.put(
                    "Constants",
                    list(curves.constants().entrySet().stream()
                            .map(constant -> pair(constant.getKey(), Numbers.significant(constant.getValue(), 6)))));
        });
        facts.put(
                "Tolerance",
                "A published index is never taken as better than "
                        + Numbers.plain(ReferenceIndex.LITERATURE_UNCERTAINTY)
                        + " units (one SD). Timing noise and the fit's own uncertainty are added.");
        return facts;
    }

    private static String pair(String name, String value) {
        return name + "\u00A0=\u00A0" + value.replace('-', '−');
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }

    private static String equation(CurveForm form) {
        return switch (form) {
            case ADAPTIVE ->
                "Adaptive curve: ²t = t0 + g·(T − Tc)/400 + exp(a + b·m + c·x + d·m·x + e·x² + s(¹t) + p(²I − ¹I) +"
                        + " r·Δ/100)"
                        + " seconds, with m = (²I − Ic)/100, x = 1000/T − 1000/Tc, T in kelvin and Δ the measured"
                        + " minus the reference ¹I."
                        + " The splines s and p are in model.json.";
            case PUBLISHED ->
                "Published curve: ²t = c + exp(exp(p1·T + p2)·n + exp(p3·T + p4) + p5) seconds, with T in °C and n"
                        + " = ²I/100.";
        };
    }

    /** Predictions are only counted, because the source of each gives its own figures. */
    private static String references(Validation validation) {
        Map<Boolean, List<String>> sources = validation.judgements().stream()
                .map(judgement -> judgement.peak().compound())
                .flatMap(compound -> Stream.concat(compound.index1().stream(), compound.index2().stream()))
                .collect(Collectors.partitioningBy(
                        index -> index.origin() == ReferenceIndex.Origin.PREDICTED,
                        Collectors.mapping(ReferenceIndex::source, Collectors.toList())));
        StringJoiner text = new StringJoiner("; ").setEmptyValue("none");
        sources.get(false).stream().distinct().forEach(text::add);
        if (!sources.get(true).isEmpty()) {
            text.add(sources.get(true).size()
                    + " predicted from the structure, as reference_source in verdicts.csv says of each");
        }
        return text.toString();
    }

    private static Map<String, String> sources(Review review, Provenance provenance) {
        Map<String, String> facts = new LinkedHashMap<>();
        provenance
                .inputs()
                .forEach(input -> facts.put(
                        input.role(), input.name() + (input.sha256().isEmpty() ? "" : ", SHA-256 " + input.sha256())));
        facts.put("Reference indices", references(review.validation()));
        facts.put("Software", provenance.software());
        provenance.command().ifPresent(command -> facts.put("To repeat", command));
        facts.put(
                "Literature",
                "Index-based model, six-constant curve and 2 SD tests: Kakanopas et al., J. Chromatogr. A 1679"
                        + " (2022) 463394."
                        + " GOOD test: Goodner, LWT 41 (2008) 951.");
        return facts;
    }
}
