package org.isovol.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.isovol.io.internal.files.JsonTrees;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.peaks.TimeUnit;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Json;

/** The choices by which a project's peak table was read, so that the table can be read alike for cleaning it. */
final class ColumnMappingJson {
    private ColumnMappingJson() {}

    static void write(ColumnMapping mapping, ObjectNode json) {
        mapping.sheet().ifPresent(sheet -> json.put("sheet", sheet));
        mapping.sample().ifPresent(sample -> json.put("sample", sample));
        ObjectNode columns = json.putObject("columns");
        new TreeMap<>(mapping.columns()).forEach((role, heading) -> columns.put(role.id(), heading));
        mapping.unit1().ifPresent(unit -> json.put("unit1", JsonTrees.id(unit)));
        mapping.unit2().ifPresent(unit -> json.put("unit2", JsonTrees.id(unit)));
        mapping.mark().ifPresent(mark -> json.put("decimalMark", JsonTrees.id(mark)));
        mapping.encoding().ifPresent(encoding -> json.put("encoding", encoding.name()));
    }

    /** An encoding that this Java lacks is left to be detected. */
    static ColumnMapping read(Json json) {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.values()) {
            json.get("columns").find(role.id()).ifPresent(heading -> columns.put(role, heading.text()));
        }
        return new ColumnMapping(
                json.find("sheet").map(Json::text),
                columns,
                json.find("unit1").map(unit -> unit.choice(TimeUnit.values(), JsonTrees::id)),
                json.find("unit2").map(unit -> unit.choice(TimeUnit.values(), JsonTrees::id)),
                json.find("decimalMark").map(mark -> mark.choice(DecimalMark.values(), JsonTrees::id)),
                json.find("encoding")
                        .map(Json::text)
                        .filter(Charset::isSupported)
                        .map(Charset::forName),
                json.find("sample").map(Json::text));
    }
}
