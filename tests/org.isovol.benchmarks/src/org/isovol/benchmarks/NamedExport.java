package org.isovol.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.isovol.core.ReferenceData;
import org.isovol.core.SettingValues;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;

/**
 * A simulated export that brings only names, times, match factors and areas, as real ones do. Every peak has another
 * name, written as spectral libraries write them, and two in three are wrong. A right name elutes near its predicted
 * indices.
 */
public final class NamedExport {
    private static final double RIGHT = 0.35;
    private static final int PERIOD = 4;
    private static final int FIRST_INDEX = 700;
    private static final int LAST_INDEX = 3000;

    private static final List<String> STEMS = List.of(
            "Prop",
            "But",
            "Pent",
            "Hex",
            "Hept",
            "Oct",
            "Non",
            "Dec",
            "Undec",
            "Dodec",
            "Tridec",
            "Tetradec",
            "Pentadec",
            "Hexadec",
            "Heptadec",
            "Octadec");
    private static final List<String> ON_CHAINS = List.of("methyl", "methyl", "ethyl", "chloro", "bromo", "phenyl");
    private static final List<String> ON_RINGS = List.of(
            "methyl", "ethyl", "propyl", "butyl", "chloro", "bromo", "fluoro", "methoxy", "ethoxy", "nitro", "ethenyl");

    /** Each can be substituted at positions 2 to 5. */
    private static final List<String> RINGS = List.of(
            "Phenol",
            "Benzaldehyde",
            "Pyridine",
            "Naphthalene",
            "Benzenamine",
            "Benzonitrile",
            "Furan",
            "Thiophene",
            "Cyclohexanone",
            "Cyclohexanol",
            "Quinoline",
            "1,1'-Biphenyl",
            "1H-Indole",
            "Anthracene");

    private final Random random;

    private NamedExport(long seed) {
        random = new Random(seed);
    }

    /** The table's text. */
    public static String of(int peaks, long seed) {
        return new NamedExport(seed).table(peaks);
    }

    private record Row(String name, int time1, double time2, int match, long area) {}

    private String table(int peaks) {
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < peaks) {
            names.add(name());
        }
        List<Peak> unplaced = names.stream()
                .map(name -> Peak.at(Compound.named(name), 1, OptionalDouble.of(1)))
                .toList();
        Method method = Method.UNKNOWN.withColumns(List.of(column("DB-5"), column("BPX50")));
        List<Compound> compounds = ReferenceData.read(SettingValues.DEFAULTS)
                .references()
                .complete(new PeakList("names", unplaced), method)
                .peaks()
                .stream()
                .map(Peak::compound)
                .toList();
        List<Compound> eluting = compounds.stream().filter(NamedExport::elutes).toList();
        return compounds.stream()
                .map(named -> row(named, eluting))
                .sorted(Comparator.comparingInt(Row::time1))
                .map(row -> String.format(
                        Locale.ROOT, "\"%s\",%d,%.3f,%d,%d%n", row.name, row.time1, row.time2, row.match, row.area))
                .collect(Collectors.joining("", "Name,RT1 (s),RT2 (s),Similarity,Area\n", ""));
    }

    private static Column column(String phase) {
        return Column.UNKNOWN.withPhase(new Phase(phase));
    }

    private static boolean elutes(Compound compound) {
        return compound.index2().isPresent()
                && compound.index1()
                        .filter(index -> index.value() > FIRST_INDEX && index.value() < LAST_INDEX)
                        .isPresent();
    }

    private Row row(Compound named, List<Compound> eluting) {
        boolean right = elutes(named) && random.nextDouble() < RIGHT;
        Compound actual = right ? named : pick(eluting);
        double index = actual.index1().orElseThrow().value();
        double polarity = actual.index2().orElseThrow().value() - index;
        double carbons = (random.nextGaussian(index, 20) - FIRST_INDEX) / 100 + 1;
        return new Row(
                named.name(),
                PERIOD * (int) Math.round((300 + 170 * carbons - 1.6 * carbons * carbons) / PERIOD),
                (0.9 + 0.6 * Math.exp(random.nextGaussian(polarity, 12) / 260)) % PERIOD,
                (int) Math.clamp(random.nextGaussian(right ? 800 : 720, 90), 400, 990),
                Math.round(Math.exp(random.nextGaussian(12, 1.5))));
    }

    private String name() {
        int stem = random.nextInt(STEMS.size());
        int carbons = stem + 3;
        String chain = STEMS.get(stem);
        String branch = (2 + random.nextInt(carbons - 2)) + "-" + pick(ON_CHAINS) + "-";
        int place = 1 + random.nextInt(carbons / 2);
        return switch (random.nextInt(9)) {
            case 0 -> chain + "ane, " + branch;
            case 1 -> place + "-" + chain + "anol, " + branch;
            case 2 -> place + "-" + chain + "ene, " + branch;
            case 3 -> chain + "anal, " + branch;
            case 4 -> chain + "anoic acid, " + branch + ", " + pick(STEMS).toLowerCase(Locale.ROOT) + "yl ester";
            default -> pick(RINGS) + ", " + ringSubstituents();
        };
    }

    /** One to three different ones, in alphabetical order. */
    private String ringSubstituents() {
        List<Integer> places = new ArrayList<>(List.of(2, 3, 4, 5));
        Collections.shuffle(places, random);
        return random.ints(1 + random.nextInt(3), 0, ON_RINGS.size())
                .distinct()
                .mapToObj(ON_RINGS::get)
                .sorted()
                .map(group -> places.removeLast() + "-" + group + "-")
                .collect(Collectors.joining());
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
