package org.isovol.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.isovol.io.internal.CalibrantJson;
import org.isovol.io.internal.MethodJson;
import org.isovol.io.internal.PeakJson;
import org.isovol.io.internal.ScalesJson;
import org.isovol.io.internal.files.JsonTrees;
import org.isovol.io.text.Json;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.retention.IndexModel;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.SharedErrors;
import org.isovol.validation.Validation;

/** Reads and writes saved index-based models. */
public final class Models {
    private static final int FORMAT = 2;
    private static final String KIND = "index-model";

    private Models() {}

    public static IndexModel read(Path file) {
        return Faults.in(file, () -> read(Json.read(file)));
    }

    static IndexModel read(Json json) {
        json.refuseOtherThan("a saved model");
        json.requireFormat(FORMAT);
        if (json.find("kind").filter(kind -> kind.text().equals(KIND)).isEmpty()) {
            throw new BadInputException("this is not a saved model");
        }
        Optional<Json> refusal = json.find("notFitted");
        if (refusal.isPresent()) {
            throw new BadInputException("this file holds no model, since none could be fitted: "
                    + refusal.get().text());
        }
        Json widths = json.get("widths");
        return json.build(() -> IndexModel.of(
                        MethodJson.read(json.get("method")),
                        ScalesJson.read(json),
                        new PeakWidths(efficiency(widths.get("first")), efficiency(widths.get("second"))),
                        origin(json.get("origin")),
                        json.get("calibrants").list(CalibrantJson::read))
                .withSharedErrors(json.find("sharedErrors").map(Models::sharedErrors)));
    }

    public static byte[] json(IndexModel model) {
        return JsonTrees.bytes(tree(model));
    }

    static ObjectNode tree(IndexModel model) {
        ObjectNode json = header(model.method());
        write(model.origin(), json.putObject("origin"));
        ObjectNode widths = json.putObject("widths");
        write(model.widths().first(), widths.putObject("first"));
        write(model.widths().second(), widths.putObject("second"));
        ScalesJson.write(model.scales(), json);
        ArrayNode calibrants = json.putArray("calibrants");
        model.calibrants().forEach(calibrant -> CalibrantJson.write(calibrant, calibrants.addObject()));
        model.sharedErrors().ifPresent(errors -> write(errors, json.putObject("sharedErrors")));
        return json;
    }

    /**
     * The validation's model. If it has none, the result says why, and so overwrites the model of an earlier run that
     * could be mistaken for this one's.
     */
    public static byte[] json(Validation validation) {
        return validation
                .model()
                .map(Models::json)
                .orElseGet(() -> JsonTrees.bytes(header(validation.method())
                        .put(
                                "notFitted",
                                validation.refusal().orElse("the run was judged by the thermodynamic model alone"))));
    }

    private static ObjectNode header(Method method) {
        ObjectNode json = JsonTrees.object().put("format", FORMAT).put("kind", KIND);
        json.set("method", MethodJson.write(method));
        return json;
    }

    private static void write(IndexModel.Origin origin, ObjectNode json) {
        json.put("run", origin.run()).put("periodInferred", origin.periodInferred());
        origin.secondDimensionProblem().ifPresent(problem -> json.put("secondDimensionProblem", problem));
        origin.firstPhase().ifPresent(phase -> json.put("firstPhase", phase.name()));
        origin.ladder()
                .ifPresent(ladder -> PeakJson.write(
                        ladder,
                        json.put("ladderContradicted", origin.ladderContradicted())
                                .putArray("ladder")));
    }

    private static IndexModel.Origin origin(Json json) {
        return json.build(() -> new IndexModel.Origin(
                json.get("run").text(),
                json.get("periodInferred").bool(),
                json.find("ladder").map(PeakJson::ladder),
                json.find("ladderContradicted").filter(Json::bool).isPresent(),
                json.find("secondDimensionProblem").map(Json::text),
                json.find("firstPhase").map(name -> new Phase(name.text()))));
    }

    private static void write(SharedErrors errors, ObjectNode json) {
        json.put("predictionScale", errors.predictionScale())
                .put("polarityScale", errors.polarityScale())
                .put("ladderOffset", errors.ladderOffset());
        ArrayNode peaks = json.putArray("peaks");
        for (SharedErrors.Observation observation : errors.observations()) {
            peaks.add(JsonTrees.deferred(entry -> {
                PeakJson.write(observation.peak(), entry);
                observation.variance1().ifPresent(value -> entry.put("variance1", value));
                observation.variance2().ifPresent(value -> entry.put("variance2", value));
            }));
        }
    }

    private static SharedErrors sharedErrors(Json json) {
        return json.build(() -> new SharedErrors(
                json.number("predictionScale"),
                json.number("polarityScale"),
                json.get("ladderOffset").bool(),
                json.get("peaks")
                        .list(entry -> entry.build(() -> new SharedErrors.Observation(
                                PeakJson.peak(entry), entry.optional("variance1"), entry.optional("variance2"))))));
    }

    private static void write(PeakWidths.Efficiency efficiency, ObjectNode json) {
        json.put("plateHeightM", efficiency.plateHeight())
                .put("lengthM", efficiency.length())
                .put("basis", JsonTrees.id(efficiency.basis()));
    }

    private static PeakWidths.Efficiency efficiency(Json json) {
        return json.build(() -> new PeakWidths.Efficiency(
                json.number("plateHeightM"),
                json.number("lengthM"),
                json.get("basis").choice(PeakWidths.Basis.values(), JsonTrees::id)));
    }
}
