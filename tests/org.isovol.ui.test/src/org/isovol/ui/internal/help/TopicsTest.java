package org.isovol.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.IWizardPage;
import org.isovol.fixtures.Example;
import org.junit.jupiter.api.Test;

/** The topics and links of the manual as the bundle holds it. */
class TopicsTest {
    private static final Path BUNDLE = Example.root().resolve("bundles/org.isovol.ui");

    @Test
    void everyViewWizardPageAndDialogHasATopicAndNothingElseHas() throws IOException, ClassNotFoundException {
        String model = Files.readString(BUNDLE.resolve("fragment.e4xmi"));
        Set<String> owners = new TreeSet<>();
        for (String name : classNames()) {
            Class<?> type = Class.forName(name, false, getClass().getClassLoader());
            boolean view = model.lines().anyMatch(line -> line.contains("PartDescriptor") && line.contains(name + '"'));
            boolean dialog = TrayDialog.class.isAssignableFrom(type) && !IWizardContainer.class.isAssignableFrom(type);
            if ((view || dialog || IWizardPage.class.isAssignableFrom(type))
                    && !Modifier.isAbstract(type.getModifiers())) {
                owners.add(type.getSimpleName());
            }
        }
        assertEquals(owners, new TreeSet<>(Topics.ADDRESSES.keySet()), "see topics.properties");
    }

    private static List<String> classNames() throws IOException {
        Path sources = BUNDLE.resolve("src");
        try (Stream<Path> files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(file -> file.endsWith(".java") && !file.endsWith("package-info.java"))
                    .map(file -> file.replace(".java", "").replaceAll("[/\\\\]", "."))
                    .toList();
        }
    }

    @Test
    void everyTopicIsAHeadingOfTheManual() {
        assertEquals(
                List.of(),
                Topics.ADDRESSES.keySet().stream()
                        .map(Topics.ADDRESSES::getString)
                        .filter(link -> !exists(PageAddress.CONTENTS.resolve(link)))
                        .toList());
    }

    @Test
    void everyLinkAndPictureIsInTheBundle() {
        ManualPage contents = ManualPage.read(PageAddress.CONTENTS).orElseThrow();
        assertTrue(contents.linkedPages().size() > 15);
        assertEquals(
                List.of(),
                Stream.concat(Stream.of(PageAddress.CONTENTS), contents.linkedPages().stream())
                        .flatMap(address -> ManualPage.read(address).stream())
                        .flatMap(page -> ManualPage.descendants(page.document())
                                .flatMap(TopicsTest::destination)
                                .filter(link -> !PageAddress.isExternal(link)
                                        && !exists(page.address().resolve(link)))
                                .map(link -> page.address().path() + ": " + link))
                        .toList());
    }

    private static Stream<String> destination(Node node) {
        return switch (node) {
            case Link link -> Stream.of(link.getDestination());
            case Image image -> Stream.of(image.getDestination());
            default -> Stream.empty();
        };
    }

    private static boolean exists(PageAddress address) {
        return ManualPage.read(address)
                .filter(page -> address.anchor().isEmpty()
                        || page.sections().stream()
                                .anyMatch(section -> section.anchor().equals(address.anchor())))
                .isPresent();
    }

    @Test
    void anchorsAreGitHubsInEveryLocale() {
        ManualPage page = ManualPage.parse(PageAddress.CONTENTS, "# In GC×GC, `fit`\n## verdicts.csv\n## Fit\n## Fit");
        assertEquals(
                List.of("in-gcgc-fit", "verdictscsv", "fit", "fit-1"),
                page.sections().stream().map(ManualPage.Section::anchor).toList());
    }

    @Test
    void aSearchPutsTitlesFirstAndTakesItsQueryLiterally() {
        assertEquals(
                "docs/glossary.md",
                ManualSearch.results("MODEL-LABELLED").linkedPages().getFirst().path());
        ManualPage nothing = ManualSearch.results("[x](y.md) \\E(");
        assertEquals(List.of(), nothing.linkedPages());
        assertEquals(
                "Nothing found for “[x](y.md) \\E(”",
                InlineText.of(nothing.document()).text());
    }
}
