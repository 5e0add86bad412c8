package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isovol.core.Settings;
import org.isovol.io.Libraries;
import org.isovol.library.LibraryEntry;
import org.isovol.ui.internal.session.UserPreferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LibraryViewTest extends WorkbenchCase {

    @BeforeEach
    void openView() {
        ui.menu("View", "Library");
        ui.sees("entries");
    }

    @AfterEach
    void forgetOwnValues() throws IOException {
        ui.type("librarySearch", "");
        Files.deleteIfExists(UserPreferences.ownValuesFile());
        ui.run(() -> UserPreferences.set(Settings.BUILT_IN_LIBRARY, true));
        closeView();
    }

    private void closeView() {
        ui.closeView("org.isovol.ui.part.library");
    }

    private List<String> search(String text) {
        ui.type("librarySearch", text);
        ui.settle();
        return ui.column("entries", 0);
    }

    private static List<LibraryEntry> own() {
        return Libraries.readOwn(UserPreferences.ownValuesFile()).entries();
    }

    @Test
    void findsACompoundAndShowsItsSources() {
        assertEquals("1,8-Cineole", search("eucalyptol").getFirst());
        assertTrue(ui.column("values", 3).contains("Goodner 2008"));
        assertEquals(List.of("α-Pinene", "α-Pinene oxide"), search("alpha-pinene"));
        assertEquals(List.of("Linalool"), search("78706"));
        assertFalse(ui.isEnabled("Remove"));
        search("terpin");
        ui.screenshot("library");
    }

    @Test
    void importsALibraryAndNamesTheFaultOfABadOne() throws IOException {
        ui.choosing(Files.writeString(folder.resolve("bad.msp"), "Name: Dieldrin\nRI: high\n"))
                .click("importLibrary");
        ui.sees("line 2");
        ui.click("OK");
        Path file =
                Files.writeString(folder.resolve("mine.msp"), "Name: Dieldrin\nRetention_index: SemiStdNP=2200/8/5\n");
        ui.choosing(file).click("importLibrary");
        ui.until("the library", () -> UserPreferences.get(Settings.LIBRARIES).equals(List.of(file)));
        assertEquals(List.of("Dieldrin"), search("dieldrin"));
        assertEquals(List.of("library mine.msp"), ui.column("values", 3));
    }

    @Test
    void addsEditsAndRemovesAnOwnEntry() {
        ui.click("newEntry");
        ui.type("entryName", "Rotundone");
        ui.type("entryCas", "18374-76-1");
        ui.sees("check digit");
        ui.type("entryCas", "18374-76-0");
        ui.type("valuePhase1", "DB-Wxa");
        ui.sees("DB-Wax?");
        ui.type("valuePhase1", "DB-Wax");
        ui.type("valueIndex1", "2260");
        ui.screenshot("library-entry");
        ui.click("ok");
        ui.sees("1 of ");
        ui.settle();
        assertEquals(2260, own().getFirst().values().getFirst().index());

        ui.click("Edit…");
        ui.type("valueIndex1", "2270,5");
        ui.click("ok");
        ui.until("the new value", () -> own().getFirst().values().getFirst().index() == 2270.5);
        ui.settle();
        ui.click("removeEntry");
        ui.click("OK");
        ui.until("an empty library", () -> own().isEmpty());
    }

    @Test
    void aRunIsAddedOnceHoweverOftenItIsAdded() {
        closeView();
        ui.openExample();
        List<Integer> sizes = new ArrayList<>();
        for (int time = 0; time < 2; time++) {
            ui.menu("View", "Library");
            ui.click("addRun");
            ui.sees("No peak is confirmed");
            ui.click("alsoConsistent");
            ui.screenshot("library-run");
            ui.click("ok");
            ui.until("the values", () -> !own().isEmpty());
            ui.settle();
            sizes.add(own().stream().mapToInt(entry -> entry.values().size()).sum());
        }
        assertEquals(sizes.getFirst(), sizes.getLast());
        assertTrue(own().size() > 70);
        assertTrue(own().stream().noneMatch(entry -> entry.name().equals("Butanoic acid, butyl ester")));
        assertEquals(
                "SUPELCOWAX 10", own().getFirst().values().getFirst().phase().name());
    }

    @Test
    void thePreferencesCanLeaveOutTheBuiltInLibrary() {
        ui.menu("Edit", "Preferences");
        ui.click("builtIn");
        ui.click("ok");
        ui.until(
                "no entries",
                () -> ui.session().libraries().data().orElseThrow().libraries().size() == 1);
        assertEquals(List.of(), search("linalool"));
    }
}
