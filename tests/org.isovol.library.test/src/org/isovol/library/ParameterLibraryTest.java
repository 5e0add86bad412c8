package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Partition;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.junit.jupiter.api.Test;

/** Finding thermodynamic parameters, the screening of the built-in ones, and estimates. */
class ParameterLibraryTest {
    private static final Phase FIVE = new Phase("HP-5ms");
    private static final Phase WAX = new Phase("DB-Wax");
    private static final ParameterLibrary BUILT_IN = ParameterLibrary.builtIn();
    private static final Method METHOD =
            Method.UNKNOWN.withColumns(List.of(Column.of(FIVE, 30, 25e-5, 25e-8), Column.of(WAX, 1, 1e-4, 1e-7)));

    private static double celsius(SoluteParameters parameters) {
        return Units.celsius(
                parameters.partition().characteristic(250).orElseThrow().temperature());
    }

    private static Compound numbered(String name, String cas) {
        return new Compound(name, Optional.of(cas), Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static SoluteParameters own(Compound compound, String phase, double celsius) {
        Partition partition = Partition.of(new Partition.Characteristic(Units.kelvin(celsius), 30, 90), 250);
        return SoluteParameters.measured(compound, new Phase(phase), partition, "mine");
    }

    @Test
    void aCompoundIsFoundByAnySpellingOnAnyPhaseOfTheFamily() {
        Optional<SoluteParameters> octanol = BUILT_IN.find(Compound.named("1-octanol"), new Phase("Rtx-5MS"));
        assertEquals(120.4, celsius(octanol.orElseThrow()), 0.1);
        assertEquals(octanol, BUILT_IN.find(Compound.named("Octan-1-ol"), FIVE));
        assertEquals(octanol, BUILT_IN.find(numbered("Caprylic alcohol", "111875"), FIVE));
        assertEquals(BUILT_IN.find(Compound.named("decane"), WAX), BUILT_IN.find(Compound.named("C10"), WAX));
        assertEquals(Optional.empty(), BUILT_IN.find(Compound.named("3-octanol"), FIVE));
        assertEquals(Optional.empty(), BUILT_IN.find(Compound.named("1-octanol"), new Phase("SP-2560")));
    }

    @Test
    void theUsersFilesComeFirstAndTheirVeryPhaseBeforeItsFamily() {
        Compound decane = Compound.named("Decane");
        ParameterLibrary library = ParameterLibrary.of(List.of(
                List.of(own(decane, "DB-5", 101), own(decane, "HP 5 MS", 102)), List.of(own(decane, "HP-5ms", 103))));
        assertEquals(102, celsius(library.find(decane, FIVE).orElseThrow()), 1e-6);
        assertEquals(101, celsius(library.find(decane, new Phase("ZB-5")).orElseThrow()), 1e-6);
        assertEquals(
                Optional.of("C10H22"),
                library.find(decane, FIVE)
                        .orElseThrow()
                        .compound()
                        .identifiers()
                        .formula());
        assertEquals("Stevenson 2019", library.find(decane, WAX).orElseThrow().source());
        assertEquals(Optional.empty(), library.probes().find(decane, WAX));
    }

    @Test
    void aNumberThatIsPrintedAgainstTwoIsomersMatchesNeither() {
        ParameterLibrary library = ParameterLibrary.of(List.of(List.of(
                own(numbered("2-fooane", "88-06-2"), "DB-5", 100),
                own(numbered("3-fooane", "88-06-2"), "DB-5", 110),
                own(numbered("3-fooane", "88-06-2"), "DB-Wax", 120))));
        assertEquals(Optional.empty(), library.findOwn(numbered("barane", "88-06-2"), FIVE));
        assertEquals(Optional.empty(), library.findOwn(numbered("2-fooane", "88-06-2"), WAX));
    }

    @Test
    void everyBuiltInRowIsPlausibleAndAgreesWithItsCompoundOnOtherPhases() {
        List<SoluteParameters> all = BUILT_IN.entries();
        assertEquals(631 - 15, all.size());
        Map<String, double[]> shifts = Map.of(
                "Rxi-17Sil MS", new double[] {-28, 32}, "Rtx-200", new double[] {-48, 24}, "Stabilwax", new double[] {
                    -50, 104
                });
        for (SoluteParameters entry : all) {
            String what = entry.compound().name() + " on " + entry.phase().name();
            assertTrue(entry.isPlausible(), what);
            assertEquals(entry.compound().cas(), entry.compound().cas().flatMap(Names::cas), what);
            assertEquals(Optional.of(entry), BUILT_IN.find(entry.compound(), entry.phase()), what);
            double[] range = shifts.getOrDefault(entry.phase().name(), new double[2]);
            BUILT_IN.find(entry.compound(), FIVE)
                    .map(five -> celsius(entry) - celsius(five))
                    .ifPresent(shift -> assertTrue(shift >= range[0] && shift <= range[1], what + ": " + shift));
        }
        assertEquals(Optional.empty(), BUILT_IN.find(Compound.named("nitrobenzene"), new Phase("Rtx-200")));
    }

    @Test
    void anIndexGivesAnEstimateThatIsMarkedAndServesOnlyItsOwnPhase() {
        Compound compound = Compound.named("novelene")
                .withIndices(Optional.of(ReferenceIndex.literature(1250, "list")), Optional.empty());
        ParameterSource source = BUILT_IN.source(METHOD);
        SoluteParameters estimate = source.find(compound, FIVE).orElseThrow();
        assertTrue(estimate.estimated() && estimate.uncertainty() > 2 * SoluteParameters.MEASURED_UNCERTAINTY);
        assertEquals("estimated from index 1250 (list)", estimate.source());
        assertTrue(celsius(estimate)
                > celsius(source.find(Compound.named("dodecane"), FIVE).orElseThrow()));
        assertTrue(celsius(estimate)
                < celsius(source.find(Compound.named("tridecane"), FIVE).orElseThrow()));
        assertEquals(Optional.empty(), source.find(compound, WAX));
        assertTrue(source.find(Compound.named("heneicosane"), WAX).orElseThrow().estimated());
        assertTrue(source.find(Compound.named("naphthalene"), new Phase("DB-1"))
                .orElseThrow()
                .estimated());
    }

    @Test
    void estimatesRiseWithTheIndexOverItsWholeRange() {
        for (Phase phase : List.of(FIVE, WAX, new Phase("DB-17"), new Phase("Rtx-200"), new Phase("DB-1"))) {
            double[] temperatures = IntStream.rangeClosed(10, 80)
                    .mapToObj(i -> BUILT_IN.estimate(Compound.named("x"), phase, ReferenceIndex.literature(50 * i, "")))
                    .mapToDouble(estimate -> celsius(estimate.orElseThrow()))
                    .toArray();
            assertArrayEquals(Arrays.stream(temperatures).sorted().distinct().toArray(), temperatures, phase.name());
        }
    }

    @Test
    void libraryIndicesServeOnAnyPhase() {
        ParameterSource source =
                BUILT_IN.source(METHOD, ReferenceLibrary.references(List.of(ReferenceLibrary.builtIn())));
        Compound linalool = Compound.named("Linalool");
        assertEquals(126, celsius(source.find(linalool, FIVE).orElseThrow()), 4);
        assertEquals(145, celsius(source.find(linalool, WAX).orElseThrow()), 6);
        assertEquals(123, celsius(source.find(linalool, new Phase("DB-1")).orElseThrow()), 4);
    }
}
