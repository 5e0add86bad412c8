package org.isovol.properties;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.isovol.fixtures.Runs;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.retention.IndexModel;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** What is saved comes back. */
class StorageProperties {
    private Path file;

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("isovol", ".json");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Provide
    Arbitrary<Draws.Recipe> runs() {
        return Draws.runs();
    }

    @Provide
    Arbitrary<String> texts() {
        return Draws.texts();
    }

    @Provide
    Arbitrary<Method> methods() {
        Arbitrary<Column> columns = Combinators.combine(
                        Draws.texts(), Draws.between(0.2, 100), Draws.between(0.1, 0.53), Draws.between(0.05, 5))
                .as((phase, metres, millimetres, micrometres) ->
                        Column.of(new Phase(phase), metres, 1e-3 * millimetres, 1e-6 * micrometres));
        return Combinators.combine(
                        Draws.ovens(), Draws.between(1, 20), columns.list().ofSize(2))
                .as((oven, period, pair) -> Method.UNKNOWN
                        .withOven(oven)
                        .withModulationPeriod(period)
                        .withColumns(pair));
    }

    /** Files hold the chemist's units, so a number comes back to within their rounding. */
    @Property(seed = Draws.SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void aMethod(@ForAll("methods") Method method, @ForAll @DoubleRange(max = 10_000) double time) throws IOException {
        Method read = Methods.read(Files.write(file, Methods.json(method)));
        assertArrayEquals(Methods.json(method), Methods.json(read));
        assertEquals(method.modulationPeriod(), read.modulationPeriod());
        assertEquals(
                method.oven().orElseThrow().temperatureAt(time),
                read.oven().orElseThrow().temperatureAt(time),
                1e-6);
        for (int dimension = 1; dimension <= 2; dimension++) {
            assertEquals(
                    method.column(dimension).phase(), read.column(dimension).phase());
            assertEquals(
                    method.column(dimension).film().orElseThrow(),
                    read.column(dimension).film().orElseThrow(),
                    1e-15);
        }
    }

    @Property(seed = Draws.SEED, tries = 15, shrinking = ShrinkingMode.OFF)
    void aModel(@ForAll("runs") Draws.Recipe recipe, @ForAll @DoubleRange(min = 600, max = 3000) double index)
            throws IOException {
        IndexModel model = recipe.model();
        IndexModel read = Models.read(Files.write(file, Models.json(model)));
        assertArrayEquals(Models.json(model), Models.json(read));
        assertEquals(model.calibrants(), read.calibrants());
        Compound unseen = Runs.compound("Unseen", index, index + 120);
        assertEquals(model.predict(unseen), read.predict(unseen));
    }

    @Property(seed = Draws.SEED, tries = 15, shrinking = ShrinkingMode.OFF)
    void aProjectWithItsDecisions(
            @ForAll("runs") Draws.Recipe recipe,
            @ForAll("texts") String name,
            @ForAll("texts") String note,
            @ForAll @Size(max = 5) Set<@IntRange(max = 39) Integer> excluded) {
        Project project = recipe.project()
                .deciding(excluded, decision -> decision.excluding(true))
                .deciding(List.of(3), decision -> decision.identifying(Optional.of(Runs.compound(name, 1200, 1300))))
                .deciding(List.of(7), decision -> decision.ruling(Decision.Ruling.ACCEPTED, note));
        Review review = Review.of(project);
        new ProjectFile(review, new Sources(file.resolveSibling("run.csv"), "", Optional.empty(), 0)).write(file);
        Review read = ProjectFile.read(file).review();
        assertEquals(project.run(), read.project().run());
        assertEquals(project.decisions(), read.project().decisions());
        assertEquals(review.validation().judgements(), read.validation().judgements());
    }
}
