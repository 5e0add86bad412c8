package org.isovol.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.isovol.io.text.Json;
import org.isovol.model.Partition;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.thermo.Calibration;
import org.isovol.retention.thermo.Thermodynamics;

/** The user's thermodynamic parameters and the calibration as a project stores them. */
public final class ThermodynamicsJson {
    private ThermodynamicsJson() {}

    public static void write(Thermodynamics choice, ObjectNode json) {
        ArrayNode files = json.putArray("parameters");
        for (List<SoluteParameters> file : choice.files()) {
            ArrayNode rows = files.addArray();
            for (SoluteParameters entry : file) {
                ObjectNode row = rows.addObject();
                PeakJson.write(entry.compound(), row.putObject("compound"));
                row.put("phase", entry.phase().name())
                        .put("a", entry.partition().a())
                        .put("b", entry.partition().b())
                        .put("c", entry.partition().c())
                        .put("uncertainty", entry.uncertainty())
                        .put("source", entry.source())
                        .put("estimated", entry.estimated());
            }
        }
    }

    public static void write(Calibration.Result calibration, ObjectNode json) {
        json.set("method", MethodJson.write(calibration.method()));
        ArrayNode fits = json.putArray("fits");
        for (Calibration.Estimate estimate : calibration.fits()) {
            ObjectNode fit = fits.addObject();
            estimate.corrections().forEach(fit.putArray("corrections")::add);
            ArrayNode covariance = fit.putArray("covariance");
            estimate.covariance().forEach(row -> row.forEach(covariance.addArray()::add));
            estimate.scales().forEach(fit.putArray("scales")::add);
        }
    }

    public static Calibration.Result calibration(Json json) {
        return new Calibration.Result(
                MethodJson.read(json.get("method")),
                json.list(
                        "fits",
                        fit -> fit.build(() -> new Calibration.Estimate(
                                fit.list("corrections", Json::number),
                                fit.list("covariance", row -> row.list(Json::number)),
                                fit.list("scales", Json::number)))));
    }

    public static Thermodynamics read(Json json) {
        return new Thermodynamics(json.list("parameters", file -> file.list(ThermodynamicsJson::row)));
    }

    private static SoluteParameters row(Json json) {
        return json.build(() -> new SoluteParameters(
                PeakJson.compound(json.get("compound")),
                new Phase(json.get("phase").text()),
                new Partition(json.number("a"), json.number("b"), json.number("c")),
                json.number("uncertainty"),
                json.get("source").text(),
                json.get("estimated").bool()));
    }
}
