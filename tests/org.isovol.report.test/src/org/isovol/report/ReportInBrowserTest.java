package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.report.Chromium.Point;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The report in a real browser, worked by mouse and keys. The time limit only ends a browser that hangs. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportInBrowserTest {
    private static final Provenance PROVENANCE = new Provenance("Isovol", List.of(), Optional.empty());
    private static final Review SAFFRON = Review.of(Project.of(Example.SAFFRON.peaks(), Example.SAFFRON.method()));

    /** Rejected, and apart from the other marks. */
    private static final int BUTANOATE = 7;

    @TempDir
    static Path folder;

    private static Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageHadNoFault() {
        assertEquals(List.of(), browser.faults());
    }

    private static void open(String html, boolean scripts) throws IOException {
        browser.open(Files.writeString(Files.createTempFile(folder, "report", ".html"), html), scripts);
    }

    private static void open(Review review) throws IOException {
        open(Reports.html(review, PROVENANCE), true);
    }

    private static String of(String selector, String property) {
        return browser.value("document.querySelector('" + selector + "')." + property);
    }

    private static Point centre(String selector) {
        return browser.point("(box => [box.x + box.width / 2, box.y + box.height / 2])(document.querySelector('"
                + selector + "').getBoundingClientRect())");
    }

    private static Point mark(int row) {
        Point corner = browser.point("(box => [box.x, box.y])(overview.plane.plot.over.getBoundingClientRect())");
        Point within = browser.point("overview.plane.place(overview.plane.peaks.get('" + row + "'))");
        return new Point(corner.x() + within.x(), corner.y() + within.y());
    }

    /** The rows of the entries that a selector finds and that are not hidden. */
    private static List<Integer> rows(String selector) {
        String rows = browser.value("[...document.querySelectorAll('" + selector + "')]"
                + ".filter(entry => entry.checkVisibility()).map(entry => entry.rows[0].cells[0].textContent)");
        return rows.isEmpty()
                ? List.of()
                : Stream.of(rows.split(",")).map(Integer::valueOf).toList();
    }

    private static boolean isOnScreen(String selector) {
        Point centre = centre(selector);
        return Boolean.parseBoolean(
                of(selector, "contains(document.elementFromPoint(" + centre.x() + "," + centre.y() + "))"));
    }

    private static String picture() {
        return browser.value(
                "new Promise(requestAnimationFrame).then(() => document.querySelector('canvas').toDataURL())");
    }

    private static double spanInMinutes() {
        return Double.parseDouble(browser.value("(scale => scale.max - scale.min)(overview.plane.plot.scales.x)"));
    }

    private static void filter(String text) {
        browser.click(centre("#filter"), 3);
        browser.type(text);
    }

    private static String printed() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(browser.print())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void theFirstScreenHasTheCountsThePlaneAndTheNamesToLookAt() throws IOException {
        Review unsure = SAFFRON.revised(SAFFRON.project().withThresholds(Thresholds.DEFAULT.withCertainty(0.99)));
        List<Integer> queue =
                Piles.of(unsure).queue().stream().map(position -> position + 1).toList();
        for (boolean scripts : List.of(true, false)) {
            open(Reports.html(unsure, PROVENANCE), scripts);
            for (String part : List.of(
                    ".tiles li:last-child",
                    scripts ? "#plane" : ".overview .plot",
                    ".overview figcaption",
                    "#look tbody",
                    ".caveats")) {
                assertTrue(isOnScreen(part), part);
            }
            assertEquals(queue, rows("#look tbody"));
            assertEquals(List.of(), rows("#peaks tbody"));
            assertTrue(Integer.parseInt(of("html", "scrollWidth")) <= Chromium.WIDTH);
        }
    }

    @Test
    void hoveringTellsOfThePeak() throws IOException {
        open(SAFFRON);
        browser.hover(mark(BUTANOATE));
        assertTrue(of("#tip", "innerText").startsWith("Row 7: Butanoic acid, butyl ester\nRejected"));
        assertEquals("true", of("#tip", "checkVisibility()"));
        browser.hover(centre("h1"));
        assertEquals("false", of("#tip", "checkVisibility()"));
    }

    @Test
    void aMarkSelectsItsRowAndARowItsMark() throws IOException {
        open(SAFFRON);
        String plain = picture();
        browser.click(mark(88), 1);
        assertEquals(List.of(88), rows(".selected"));
        assertTrue(isOnScreen(".lists .selected"));
        String first = picture();
        assertNotEquals(plain, first);

        browser.click(centre("#trust tbody:has(+ .selected)"), 1);
        int above = rows(".selected").getFirst();
        assertNotEquals(88, above);
        assertNotEquals(first, picture());
        assertEquals(mark(above).x(), centre(".ring").x(), 1);
        assertEquals(mark(above).y(), centre(".ring").y(), 1);
        browser.press("ArrowDown");
        assertEquals(List.of(88), rows(".selected"));
        assertEquals(first, picture());
    }

    @Test
    void theFilterNarrowsTheListsAndThePlane() throws IOException {
        open(SAFFRON);
        filter("ESTER butyl rejected");
        assertEquals(List.of(BUTANOATE), rows(".lists tbody"));
        browser.hover(mark(88));
        assertEquals("false", of("#tip", "checkVisibility()"));
        filter("88");
        assertEquals(List.of(88), rows(".lists tbody"));
        filter("unobtainium");
        assertEquals(List.of(), rows(".lists tbody"));
        browser.click(centre("#reset"), 1);
        assertEquals(Piles.of(SAFFRON).count(Pile.TRUST), rows(".lists tbody").size());
    }

    @Test
    void thePlaneZoomsAndMovesAndTheListsFollow() throws IOException {
        open(SAFFRON);
        double whole = spanInMinutes();
        Point peak = mark(BUTANOATE);
        browser.drag(new Point(peak.x() - 7, peak.y() - 7), new Point(peak.x() + 7, peak.y() + 7), false);
        assertTrue(spanInMinutes() < whole / 20);
        assertEquals(centre(".u-over").x(), mark(BUTANOATE).x(), 60);
        assertTrue(rows(".lists tbody").contains(BUTANOATE)
                && !rows(".lists tbody").contains(90));
        Point before = mark(BUTANOATE);
        browser.drag(before, new Point(before.x() + 50, before.y()), true);
        assertEquals(before.x() + 50, mark(BUTANOATE).x(), 2);
        browser.click(before, 2);
        assertEquals(whole, spanInMinutes());
        browser.wheel(peak, -100);
        picture();
        assertEquals(0.8 * whole, spanInMinutes(), 1e-6);
        assertEquals(peak.x(), mark(BUTANOATE).x(), 1);
    }

    @Test
    void namesFullOfMarkupStayText() throws IOException {
        String name = "</template></script><img src=x onerror=\"window.hit=1\"><!-- '&amp;${1}`\\ {} 確";
        PeakList list = Runs.map(
                Example.SAFFRON.peaks(),
                peak -> peak.mapCompounds(
                        own -> Compound.named(name + own.name()).withIndices(own.index1(), own.index2())));
        Review review = Review.of(Project.of(new PeakList(name, list.peaks()), Example.SAFFRON.method()));
        String shown = PeakRow.at(review, BUTANOATE - 1).name();
        assertTrue(shown.contains("</script><img src=x"), shown);
        open(review);
        filter("<img onerror");
        browser.click(mark(BUTANOATE), 1);
        assertEquals(name, of("h1", "textContent"));
        assertEquals(shown, of(".lists .selected .name", "textContent"));
        assertTrue(of("#tip", "textContent").startsWith("Row 7: " + shown + "\n"));
        assertEquals("0,1,", browser.value("[document.images.length, document.scripts.length, window.hit]"));
    }

    @Test
    void aLongListComesInPagesAndAllOfItPrints() throws IOException {
        List<Peak> peaks = IntStream.range(0, 450)
                .mapToObj(i -> Peak.at(
                        Compound.named("Substance" + i + "x"),
                        300 + 30 * (i / 9),
                        OptionalDouble.of(1 + 0.4 * (i % 9))))
                .toList();
        String html = Reports.html(Review.of(Project.of(new PeakList("long", peaks), Method.UNKNOWN)), PROVENANCE);
        open(html, true);
        assertEquals(200, rows("#look tbody").size());
        browser.click(mark(440), 1);
        assertEquals(50, rows("#look tbody").size());
        assertTrue(isOnScreen("#look .selected"));
        browser.click(centre("#look th"), 2);
        assertEquals(450, rows("#look tbody").getFirst());
        filter("Substance12x");
        assertPrintsWhole(printed());
        assertEquals(List.of(13), rows("tbody:has(.name)"));
        open(html, false);
        assertEquals(450, rows("#look tbody").size());
        assertPrintsWhole(printed());
    }

    /** Each name is in its list and in the table of all peaks. */
    private static void assertPrintsWhole(String text) {
        assertEquals(
                2 * 450,
                Pattern.compile("Substance\\d+x").matcher(text).results().count());
        assertTrue(text.contains("First-dimension time") && text.contains("Kakanopas"));
        assertFalse(text.contains("Previous") || text.contains("to zoom"));
    }

    @Test
    void aRunOfOneDimensionWorksWithAPlaneAndWithout() throws IOException {
        PeakList list = Runs.oneDimensional(Example.SAFFRON.peaks());
        open(Review.of(Project.of(list, Method.UNKNOWN)));
        browser.click(mark(90), 1);
        assertEquals(List.of(90), rows(".selected"));
        open(Review.of(Project.of(new PeakList("few", list.peaks().subList(0, 2)), Method.UNKNOWN)));
        filter("2");
        assertEquals(List.of(2), rows(".lists tbody"));
    }

    @Test
    void aStudysTableSorts() throws IOException {
        open(StudySummary.html(List.of(StudySummary.Run.failed("b", "x"), StudySummary.Run.failed("a", "y"))), true);
        browser.click(centre("#failed th"), 1);
        assertEquals("a", of("#failed td", "textContent"));
    }
}
