package org.isovol.io.peaks;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.io.text.Field;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;

/** What a column of a peak table can mean, with the headings that data systems give it. */
public enum ColumnRole {
    NAME(
            "name",
            "Name",
            Field.text(
                    "Name",
                    "compound",
                    "compound name",
                    "peak name",
                    "analyte",
                    "analyte name",
                    "component",
                    "component name",
                    "identification",
                    "substance",
                    "metabolite",
                    "metabolite name",
                    "chemical name",
                    "tentative identification",
                    "row identity (main ID)",
                    "Hit 1 Name")),
    TIME1("rt1", "First time", TimeHeading.field(1)),
    TIME2("rt2", "Second time", TimeHeading.field(2)),
    INDEX1(
            "ri1",
            "Reference index 1",
            Field.number(
                    "RI1",
                    "Lib. RI",
                    "Library RI",
                    "RI lib",
                    "RI library",
                    "Library Retention Index",
                    "Lib. Retention Index",
                    "Reference RI",
                    "RI ref",
                    "Literature RI",
                    "RI lit",
                    "NIST RI",
                    "Library LRI",
                    "LRI lit",
                    "Hit 1 Library RI",
                    "Hit 1 RI")),
    INDEX2("ri2", "Reference index 2", Field.number("RI2")),
    MEASURED_INDEX(
            "measured-ri",
            "Measured index",
            Field.number(
                    "LRI I",
                    "R.I. calc",
                    "Calc RI",
                    "Calculated RI",
                    "Measured RI",
                    "RI measured",
                    "RI exp",
                    "Experimental RI",
                    "Retention Index I",
                    "RI",
                    "Retention Index",
                    "LRI")),
    CAS("cas", "CAS number", Field.text("CAS", "CAS no", "CAS number", "CAS RN", "CAS nr", "Hit 1 CAS", "Library CAS")),
    AREA("area", "Area", Field.number("Area", "Volume", "Peak area")),
    MATCH(
            "match",
            "Match factor",
            Field.number(
                    "Similarity",
                    "Match Factor",
                    "Match",
                    "Forward Match",
                    "Forward",
                    "MF",
                    "Hit 1 Match Factor",
                    "Hit 1 Similarity",
                    "Library Match Factor",
                    "Match quality",
                    "Qual",
                    "Spectral similarity",
                    "Total spectrum similarity",
                    "Dot product")),
    SMILES("smiles", "SMILES", Field.text("SMILES", "Query SMILES", "Isomeric SMILES", "Canonical SMILES")),
    INCHI("inchi", "InChI", Field.text("InChI")),
    INCHI_KEY("inchikey", "InChIKey", Field.text("InChIKey", "Hit 1 InChIKey", "Library InChIKey")),
    FORMULA("formula", "Formula", Field.text("Formula", "Molecular Formula", "Hit 1 Formula", "Library Formula")),
    WIDTH1("width1", "First width", Field.number("Width1", "FWHM1", "FWHM I")),
    WIDTH2("width2", "Second width", Field.number("Width2", "FWHM2", "FWHM II", "FWHH")),
    SPECTRUM(
            "spectrum",
            "Spectrum",
            Field.text(
                    "Spectra",
                    "Spectrum",
                    "Mass Spectrum",
                    "Mass Spectra",
                    "EI Spectrum",
                    "MS Spectrum",
                    "Peak True",
                    "Peak True Spectrum",
                    "Deconvoluted Spectrum",
                    "Peak Spectrum")),
    SAMPLE("sample", "Sample", SampleTitles.COLUMN);

    private final String id;
    private final String label;
    private final Field field;

    ColumnRole(String id, String label, Field field) {
        this.id = id;
        this.label = label;
        this.field = field;
    }

    /** The role's name on the command line. */
    public String id() {
        return id;
    }

    /** The role's label in the wizard. */
    public String label() {
        return label;
    }

    public Field field() {
        return field;
    }

    public static ColumnRole withId(String id) {
        return Stream.of(values())
                .filter(role -> role.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Faults.quote(id) + " is not a field; the fields are "
                        + Stream.of(values()).map(ColumnRole::id).collect(Collectors.joining(", "))));
    }
}
