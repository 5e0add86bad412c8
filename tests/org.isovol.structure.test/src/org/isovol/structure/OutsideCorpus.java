package org.isovol.structure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.internal.Field;
import org.isovol.io.internal.TableRow;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.model.Compound;

/**
 * Other people's indices, which are not in the repository. A model may hold coefficients fitted on some, but no row.
 */
final class OutsideCorpus {
    private static final Field TITLE = Field.text("title");
    private static final Field COLUMN = Field.text("column");
    private static final Field LICENCE = Field.text("licence");
    private static final Field TEXT_INDEX = Field.text("ri");
    private static final Pattern DERIVATIVE = Pattern.compile("; (\\w) (TMS|TBDMS);(?: (\\d) MEOX;)?");

    private OutsideCorpus() {}

    static boolean isPresent() {
        return Files.isDirectory(Corpus.OUTSIDE);
    }

    /** The sets under the MIT, BSD and CC BY licences. */
    static List<Corpus.Value> trainable() {
        return Stream.of(leppert(), concawe(), zushi(), massbank(true))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Corpus.Value> leppert() {
        List<Field> terms = Stream.of("Tchar", "thetachar", "DeltaCp", "phi0")
                .map(Field::number)
                .toList();
        Field source = Field.text("Source");
        List<Field> fields =
                Stream.concat(terms.stream(), Stream.of(Corpus.PHASE, source)).toList();
        Path file = Corpus.OUTSIDE.resolve("leppert/database_Rxi17SilMS_Rxi5SilMS.csv");
        return Corpus.indexed("leppert", false, Corpus.rows(file, fields, row -> {
            double[] p = terms.stream()
                    .mapToDouble(term -> row.number(term).orElseThrow())
                    .toArray();
            double tchar = p[0] + 273.15;
            double heat = p[2] / 8.314;
            double elution = Retentions.elution(kelvin -> (heat + tchar / p[1]) * (tchar / kelvin - 1)
                    + heat * Math.log(kelvin / tchar)
                    + Math.log(0.001 / p[3]));
            return Stream.of(new Corpus.Eluted(
                    Corpus.named(row),
                    Phases.family(row.raw(Corpus.PHASE)).orElseThrow(),
                    row.raw(source) + p[3],
                    elution));
        }));
    }

    static List<Corpus.Value> concawe() {
        return Corpus.indexed(
                "concawe", false, eluted("concawe/ProgA.csv", "Query SMILES", "t1 (pixels)", PhaseFamily.DIMETHYL));
    }

    static List<Corpus.Value> zushi() {
        return Corpus.indexed(
                "zushi",
                false,
                Stream.of("Chemical_list_for_LFER_Caliration", "Ni_data_Alkane")
                        .flatMap(file ->
                                eluted("zushi/" + file + ".csv", "SMILES", "RT1", PhaseFamily.PHENYL_5).stream())
                        .toList());
    }

    private static List<Corpus.Eluted> eluted(String file, String structure, String time, PhaseFamily phase) {
        Field smiles = Field.text(structure);
        Field position = Field.number(time);
        return Corpus.rows(
                Corpus.OUTSIDE.resolve(file),
                List.of(smiles, position),
                row -> row.number(position).stream()
                        .mapToObj(value -> new Corpus.Eluted(compound("", row.text(smiles)), phase, "", value)));
    }

    /** The CC BY records, which are underivatised, or the CC BY-SA ones, which are only scored. */
    static List<Corpus.Value> massbank(boolean trainable) {
        List<Field> fields = List.of(TITLE, COLUMN, LICENCE, TEXT_INDEX, Field.SMILES);
        return Corpus.rows(
                Corpus.OUTSIDE.resolve("massbank/massbank_gc_ri.csv"),
                fields,
                row -> row.raw(LICENCE).equals("CC BY") == trainable
                                && row.raw(TEXT_INDEX).matches("\\d{3,4}(\\.\\d*)?")
                        ? massbank(row, trainable)
                        : Stream.empty());
    }

    /** The title tells the derivative. Where it does not tell how many groups, the structure is not known. */
    private static Stream<Corpus.Value> massbank(TableRow row, boolean trainable) {
        Matcher made = DERIVATIVE.matcher(row.raw(TITLE));
        boolean derivative = made.find();
        if (!trainable && !(derivative && made.group(1).matches("\\d"))) {
            return Stream.empty();
        }
        String name = !derivative
                ? ""
                : "Record, " + made.group(1) + made.group(2)
                        + (made.group(3) == null ? "" : ", " + made.group(3) + "MEOX");
        PhaseFamily phase = row.raw(COLUMN).contains("DB-17") ? PhaseFamily.PHENYL_50 : PhaseFamily.PHENYL_5;
        String set = trainable ? "massbank contaminants" : "massbank metabolites " + phase.label();
        return Corpus.value(
                set, compound(name, row.text(Field.SMILES)), phase, Double.parseDouble(row.raw(TEXT_INDEX)), 0, false);
    }

    private static Compound compound(String name, Optional<String> smiles) {
        return new Compound(name, Optional.empty(), smiles, Optional.empty(), Optional.empty());
    }
}
