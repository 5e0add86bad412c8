package org.isovol.structure.internal.models;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.isovol.io.internal.Json;
import org.isovol.library.PhaseFamily;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.Resources;
import org.isovol.structure.internal.descriptors.Fingerprints;
import org.isovol.structure.internal.molecule.Molecule;
import org.isovol.structure.internal.regression.Features;
import org.isovol.structure.internal.regression.Guess;
import org.isovol.structure.internal.regression.Kriging;

/** The files of the built-in models. Each phase's is read when it is first needed. */
public final class ShippedModels {
    private static final int FORMAT = 1;
    private static final String INTERVALS = "intervals.json";
    private static final Map<String, Features> FEATURES = new ConcurrentHashMap<>();

    private static final class Holder {
        private static final PhaseModels MODELS = new PhaseModels(ShippedModels::part, factors());
    }

    private ShippedModels() {}

    public static PhaseModels get() {
        return Holder.MODELS;
    }

    /** By the names that they have beside this class. */
    public static Map<String, byte[]> files(PhaseModels models) {
        Map<String, byte[]> files = new TreeMap<>();
        for (PhaseFamily phase : PhaseModels.PHASES) {
            Part part = models.part(phase);
            Map<String, Object> stored = header();
            stored.putAll(KrigingJson.stored(part.model()));
            stored.put(
                    "heldOut",
                    part.model().rows().stream()
                            .map(row -> part.heldOut().get(row.features().smiles()))
                            .map(guess -> new double[] {guess.mean(), guess.variance()})
                            .toList());
            files.put(file(phase), JsonText.bytes(stored));
        }
        Map<String, Object> intervals = header();
        intervals.put("factors", new TreeMap<>(models.factors()));
        files.put(INTERVALS, JsonText.bytes(intervals));
        return files;
    }

    private static Map<String, Object> header() {
        return new LinkedHashMap<>(Map.of("format", FORMAT));
    }

    private static String file(PhaseFamily phase) {
        return phase.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".json";
    }

    private static Json read(String file) {
        Json json = Json.parse(Resources.text(ShippedModels.class, file));
        json.requireFormat(FORMAT);
        return json;
    }

    private static Part part(PhaseFamily phase) {
        Json json = read(file(phase));
        Parallel.map(json.get("rows").list(row -> row.get("smiles").text()), ShippedModels::features);
        Kriging model = KrigingJson.read(json, ShippedModels::features);
        List<double[]> guesses = json.get("heldOut").list(Json::numbers);
        Map<String, Guess> heldOut = new HashMap<>();
        for (int i = 0; i < guesses.size(); i++) {
            heldOut.put(model.rows().get(i).features().smiles(), new Guess(guesses.get(i)[0], guesses.get(i)[1]));
        }
        return new Part(model, heldOut);
    }

    private static Features features(String smiles) {
        return FEATURES.computeIfAbsent(smiles, text -> Fingerprints.of(Molecule.parse(text)));
    }

    private static Map<String, Double> factors() {
        Json factors = read(INTERVALS).get("factors");
        return PhaseModels.PHASES.stream()
                .flatMap(phase -> PhaseModels.PHASES.stream()
                        .map(from -> PhaseModels.route(phase, Optional.of(from).filter(other -> other != phase))))
                .collect(Collectors.toMap(route -> route, factors::number));
    }
}
