package org.isovol.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;

/** Peaks, compounds and ladders as JSON. */
public final class PeakJson {
    private PeakJson() {}

    public static void write(Peak peak, ObjectNode json) {
        write(peak.compound(), json);
        json.put("rt1S", peak.time1());
        peak.time2().ifPresent(value -> json.put("rt2S", value));
        peak.area().ifPresent(value -> json.put("area", value));
        peak.width1().ifPresent(value -> json.put("width1S", value));
        peak.width2().ifPresent(value -> json.put("width2S", value));
    }

    public static Peak peak(Json json) {
        return json.build(() -> new Peak(
                compound(json),
                json.number("rt1S"),
                json.optional("rt2S"),
                json.optional("area"),
                json.optional("width1S"),
                json.optional("width2S")));
    }

    public static void write(Compound compound, ObjectNode json) {
        json.put("name", compound.name());
        compound.cas().ifPresent(value -> json.put("cas", value));
        compound.smiles().ifPresent(value -> json.put("smiles", value));
        compound.index1().ifPresent(index -> write(index, json.putObject("ri1")));
        compound.index2().ifPresent(index -> write(index, json.putObject("ri2")));
    }

    public static Compound compound(Json json) {
        return new Compound(
                json.get("name").text(),
                json.find("cas").map(Json::text),
                json.find("smiles").map(Json::text),
                json.find("ri1").map(PeakJson::index),
                json.find("ri2").map(PeakJson::index));
    }

    private static void write(ReferenceIndex index, ObjectNode json) {
        json.put("value", index.value()).put("sd", index.uncertainty()).put("source", index.source());
    }

    private static ReferenceIndex index(Json json) {
        return json.build(() -> new ReferenceIndex(
                json.number("value"), json.number("sd"), json.get("source").text()));
    }

    public static void write(Ladder ladder, ArrayNode json) {
        for (Ladder.Rung rung : ladder.rungs()) {
            ObjectNode entry = json.addObject().put("index", rung.index()).put("rt1S", rung.time1());
            rung.time2().ifPresent(time -> entry.put("rt2S", time));
        }
    }

    public static Ladder ladder(Json json) {
        return json.build(() -> new Ladder(
                json.list(rung -> new Ladder.Rung(rung.number("index"), rung.number("rt1S"), rung.optional("rt2S")))));
    }
}
