package org.isovol.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.isovol.model.BadInputException;
import org.isovol.validation.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void releasedOptionsAndPreferenceKeysKeepTheirNames() {
        assertEquals(
                "--method --ladder --period --curve --sheet --sample --column --rt1-unit --rt2-unit --decimal"
                        + " --encoding"
                        + " --library --predictor --no-predictions --no-built-in --model --doubtful --rejected"
                        + " --certainty --thermodynamic --hide-bleed",
                Settings.ALL.stream()
                        .flatMap(setting -> setting.option().stream())
                        .collect(Collectors.joining(" ")));
        assertTrue(Settings.ALL.stream()
                .map(Setting::id)
                .toList()
                .containsAll(List.of(
                        "doubtful",
                        "rejected",
                        "libraries",
                        "builtInLibrary",
                        "predictions",
                        "predictors",
                        "parameterFiles")));
    }

    @Test
    void valuesBecomeTheOptionsThatRepeatThem() {
        SettingValues values = SettingValues.DEFAULTS
                .with(Settings.BUILT_IN_LIBRARY, false)
                .with(Settings.PREDICTIONS, true)
                .with(Settings.LIBRARIES, List.of(Path.of("a", "one.msp"), Path.of("two.csv")))
                .withText(Settings.PERIOD, List.of("6.0"));
        assertEquals(
                List.of("--period", "6", "--library", "one.msp", "--library", "two.csv", "--no-built-in"),
                values.options());
        assertEquals(
                List.of("Library 1", "Library 2"), List.copyOf(values.files().keySet()));
    }

    @Test
    void aValueOutOfBoundsIsRefusedWhenItIsGiven() {
        assertThrows(BadInputException.class, () -> SettingValues.DEFAULTS.with(Settings.PERIOD, 0.0));
        assertThrows(BadInputException.class, () -> SettingValues.DEFAULTS.with(Settings.REJECTED, Double.NaN));
        assertThrows(BadInputException.class, () -> SettingValues.DEFAULTS.withText(Settings.DOUBTFUL, List.of("x")));
        assertThrows(BadInputException.class, () -> SettingValues.DEFAULTS.withText(Settings.COLUMNS, List.of("rt1")));
    }

    @Test
    void oneThresholdMovesTheOtherOnlyAsFarAsItMust() {
        assertEquals(
                new Thresholds(5, 5),
                SettingValues.DEFAULTS.with(Settings.DOUBTFUL, 5.0).thresholds());
        assertEquals(
                new Thresholds(2, 2),
                SettingValues.DEFAULTS.with(Settings.REJECTED, 2.0).thresholds());
        assertEquals(
                new Thresholds(3, 6),
                SettingValues.DEFAULTS.with(Settings.REJECTED, 6.0).thresholds());
    }

    @Test
    void theLoaderGoesOnWithoutABadLibraryAndReadsOnlyWhatHasChanged() throws IOException {
        Path good = Files.writeString(folder.resolve("good.csv"), "Name,RI1\nHexanal,800\n");
        Path late = folder.resolve("late.csv");
        SettingValues settings = SettingValues.DEFAULTS.with(Settings.LIBRARIES, List.of(good, late));
        assertThrows(BadInputException.class, () -> ReferenceData.read(settings));

        ReferenceLoader loader = new ReferenceLoader();
        ReferenceData first = loader.load(settings);
        assertEquals(List.of("A library was left out. " + late + ": no such file."), first.faults());
        assertSame(first, loader.load(settings));
        Files.copy(good, late);
        ReferenceData second = loader.load(settings);
        assertEquals(List.of(), second.faults());
        assertSame(first.libraries().getFirst(), second.libraries().getFirst());
    }
}
