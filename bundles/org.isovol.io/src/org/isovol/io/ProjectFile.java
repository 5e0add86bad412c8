package org.isovol.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.isovol.io.internal.MethodJson;
import org.isovol.io.internal.PeakJson;
import org.isovol.io.internal.ThermodynamicsJson;
import org.isovol.io.internal.files.JsonTrees;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.text.Json;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.thermo.Calibration;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;

/** A review as it is saved: the peaks, method, model and decisions in one file, which opens without any other. */
public record ProjectFile(Review review, Sources sources) {
    /** The extension of such files. */
    public static final String EXTENSION = "isovol";

    private static final int FORMAT = 3;
    private static final String KIND = "project";

    /**
     * Reads a project and judges it by its stored model and calibration, without a new fit. A project that was saved
     * without its calibration is calibrated again.
     */
    public static ProjectFile read(Path file) {
        return Faults.in(file, () -> {
            Json json = Json.read(file);
            json.requireFormat(FORMAT);
            if (json.find("kind").filter(kind -> kind.text().equals(KIND)).isEmpty()) {
                throw new BadInputException("this is not an Isovol project");
            }
            Optional<IndexModel> model = json.find("model").map(Models::read);
            Project project = json.build(() -> project(
                    json, model.filter(present -> json.get("modelOfAnotherRun").bool())));
            boolean crossChecked = json.find("crossChecked").map(Json::bool).orElse(false);
            Optional<Calibration.Result> calibration = json.find("calibration").map(ThermodynamicsJson::calibration);
            return new ProjectFile(
                    Review.restored(project, model, crossChecked, calibration), sources(json.get("sources"), file));
        });
    }

    private static Project project(Json json, Optional<IndexModel> savedModel) {
        Map<Integer, Decision> decisions = new HashMap<>();
        json.get("decisions").list(entry -> decisions.put(entry.get("row").integer() - 1, decision(entry)));
        Json thresholds = json.get("thresholds");
        return new Project(
                new PeakList(
                        json.get("run").text(),
                        json.get("peaks").list(PeakJson::peak),
                        json.find("reading").map(PeakJson::reading).orElse(Reading.PLAIN)),
                MethodJson.read(json.get("method")),
                new FitOptions(
                        json.get("curve").choice(CurveForm.values(), CurveForm::id),
                        json.find("ladder").map(PeakJson::ladder),
                        json.find("thermodynamics").map(ThermodynamicsJson::read)),
                savedModel,
                new Thresholds(
                        thresholds.number("doubtful"),
                        thresholds.number("rejected"),
                        thresholds.optional("certainty").orElse(Thresholds.DEFAULT.certainty())),
                decisions);
    }

    private static Decision decision(Json json) {
        return new Decision(
                json.get("excluded").bool(),
                json.find("identity").map(PeakJson::compound),
                json.find("ruling").map(ruling -> ruling.choice(Decision.Ruling.values(), Decision.Ruling::id)),
                json.get("note").text());
    }

    private static Sources sources(Json json, Path file) {
        return json.build(() -> new Sources(
                locate(json.get("peaks"), file),
                json.get("peaksSha256").text(),
                json.find("signal").map(signal -> locate(signal, file)),
                json.number("phaseShiftS"),
                Optional.of(json.find("mapping").map(ColumnMappingJson::read).orElse(ColumnMapping.DETECTED))
                        .filter(any -> json.find("fromTable").map(Json::bool).orElse(true))));
    }

    /** A file that moved together with the project is found by its relative path, one that stayed by its absolute. */
    private static Path locate(Json json, Path project) {
        Path relative = project.toAbsolutePath()
                .resolveSibling(json.get("relative").text())
                .normalize();
        return json.find("absolute")
                .map(absolute -> Path.of(absolute.text()))
                .filter(path -> !Files.exists(relative) && Files.exists(path))
                .orElse(relative);
    }

    /** Replaces the file whole or not at all, and never one from a later release. */
    public void write(Path file) {
        JsonTrees.save(file, FORMAT, () -> tree(file));
    }

    private ObjectNode tree(Path file) {
        Project project = review.project();
        ObjectNode json = JsonTrees.object()
                .put("format", FORMAT)
                .put("kind", KIND)
                .put("run", project.run().name());
        ObjectNode files = json.putObject("sources")
                .put("peaksSha256", sources.peaksSha256())
                .put("phaseShiftS", sources.phaseShift())
                .put("fromTable", sources.mapping().isPresent());
        sources.mapping().ifPresent(mapping -> ColumnMappingJson.write(mapping, files.putObject("mapping")));
        refer(sources.peaks(), file, files.putObject("peaks"));
        sources.signal().ifPresent(signal -> refer(signal, file, files.putObject("signal")));
        json.set("method", MethodJson.write(project.method()));
        json.putObject("thresholds")
                .put("doubtful", project.thresholds().doubtful())
                .put("rejected", project.thresholds().rejected())
                .put("certainty", project.thresholds().certainty());
        json.put("curve", project.options().curve().id());
        project.options().ladder().ifPresent(ladder -> PeakJson.write(ladder, json.putArray("ladder")));
        project.options()
                .thermodynamics()
                .ifPresent(choice -> ThermodynamicsJson.write(choice, json.putObject("thermodynamics")));
        ArrayNode decisions = json.putArray("decisions");
        new TreeMap<>(project.decisions())
                .forEach((position, decision) ->
                        write(decision, decisions.addObject().put("row", position + 1)));
        ArrayNode peaks = json.putArray("peaks");
        project.run().peaks().forEach(peak -> PeakJson.write(peak, peaks.addObject()));
        PeakJson.write(project.run().reading(), json.putObject("reading"));
        json.put("crossChecked", review.crossChecked());
        json.put("modelOfAnotherRun", project.savedModel().isPresent());
        review.validation().model().ifPresent(model -> json.set("model", Models.tree(model)));
        review.calibration()
                .ifPresent(fitted -> ThermodynamicsJson.write(fitted.result(), json.putObject("calibration")));
        return json;
    }

    private static void write(Decision decision, ObjectNode json) {
        json.put("excluded", decision.excluded()).put("note", decision.note());
        decision.ruling().ifPresent(ruling -> json.put("ruling", ruling.id()));
        decision.identity().ifPresent(compound -> PeakJson.write(compound, json.putObject("identity")));
    }

    private static void refer(Path target, Path project, ObjectNode json) {
        Path absolute = target.toAbsolutePath().normalize();
        Path folder = project.toAbsolutePath().normalize().resolveSibling("");
        Path relative = Objects.equals(folder.getRoot(), absolute.getRoot()) ? folder.relativize(absolute) : absolute;
        json.put("relative", relative.toString().replace(File.separatorChar, '/'))
                .put("absolute", absolute.toString());
    }
}
