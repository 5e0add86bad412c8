package org.isovol.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bundles with windows keep their texts in properties files, as Eclipse does. */
class ExternalisedTextsTest {
    private static final List<Path> BUNDLES = Stream.of("ui", "chemclipse", "workbench")
            .map(name -> Product.ROOT.resolve("bundles/org.isovol." + name))
            .toList();

    private static final List<Path> SOURCES = BUNDLES.stream()
            .flatMap(bundle -> files(bundle.resolve("src"), 20, ".*\\.java"))
            .toList();

    private static final List<Path> MESSAGE_CLASSES = SOURCES.stream()
            .filter(file -> read(file).contains(" extends NLS "))
            .toList();

    @Test
    void phrasesAndLabelsCountAsTextsAndIdsDoNot() {
        Stream.of("Close", "&Back", "Save…", " of ", "the outlet", "<a>Cancel</a>")
                .forEach(text -> assertTrue(Literals.isText(text), text));
        Stream.of("saveMethod", "org.isovol.ui", " min", "Isovol: ", "UTF-8", "\\d+ peaks")
                .forEach(text -> assertFalse(Literals.isText(text), text));
    }

    @Test
    void noTextIsLeftInTheCodeButTheListedOnes() {
        Set<String> listed = read(Product.ROOT.resolve("tests/org.isovol.architecture/untranslated.txt"))
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> found = new TreeSet<>();
        for (Path source : SOURCES) {
            String prefix = name(source) + ": ";
            new Literals(source)
                    .texts.forEach(text -> found.add(prefix + (listed.contains(prefix + "*") ? "*" : text)));
        }
        assertEquals(String.join("\n", listed), String.join("\n", found));
    }

    @Test
    void fieldsKeysAndUsesMatch() {
        assertFalse(MESSAGE_CLASSES.isEmpty());
        for (Path messages : MESSAGE_CLASSES) {
            Set<String> fields = matches(Stream.of(messages), "public static String (\\w+);");
            assertEquals(fields, keys(messages.resolveSibling("messages.properties")), name(messages));
            assertEquals(
                    fields, matches(SOURCES.stream(), "\\b" + name(messages) + "\\s*\\.(\\w+_\\w+)"), name(messages));
        }
    }

    @Test
    void everyPatternIsBoundWithAValueForEachOfItsPlaces() {
        for (Path messages : MESSAGE_CLASSES) {
            Properties patterns = properties(messages.resolveSibling("messages.properties"));
            List<Literals.Binding> bindings = files(messages.getParent(), 1, ".*\\.java")
                    .flatMap(source -> new Literals(source).bindings.stream())
                    .toList();
            for (String key : patterns.stringPropertyNames()) {
                Set<String> places = matches(patterns.getProperty(key), "\\{(\\d+)}");
                Set<Set<String>> given = bindings.stream()
                        .filter(binding -> binding.key().equals(key))
                        .map(binding -> IntStream.range(0, binding.values())
                                .mapToObj(String::valueOf)
                                .collect(Collectors.toSet()))
                        .collect(Collectors.toSet());
                assertEquals(places.isEmpty() ? Set.of() : Set.of(places), given, key);
            }
        }
    }

    @Test
    void manifestsExtensionsAndModelsUseTheKeysOfTheirBundle() {
        for (Path bundle : BUNDLES) {
            List<Path> declarations = Stream.concat(
                            Stream.of(bundle.resolve("META-INF/MANIFEST.MF")),
                            files(bundle, 1, "plugin\\.xml|.*\\.e4xmi"))
                    .toList();
            assertEquals(
                    keys(bundle.resolve("OSGI-INF/l10n/bundle.properties")),
                    matches(declarations.stream(), "(?:=\"|: )%([\\w.-]+)"),
                    name(bundle));
            Set<String> literal = matches(
                    declarations.stream(),
                    "(?:\\b(?:label|commandName|tooltip|[dD]escription|Section)=\"|Bundle-Name: )([^%\"][^\"\n]*)");
            literal.remove("Isovol");
            assertEquals(Set.of(), literal, name(bundle));
        }
    }

    private static Set<String> matches(Stream<Path> files, String regex) {
        return matches(files.map(ExternalisedTextsTest::read).collect(Collectors.joining("\n")), regex);
    }

    private static Set<String> matches(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> keys(Path file) {
        return new TreeSet<>(properties(file).stringPropertyNames());
    }

    /** NLS reads ISO 8859-1, so anything beyond ASCII must be escaped. */
    private static Properties properties(Path file) {
        assertTrue(StandardCharsets.US_ASCII.newEncoder().canEncode(read(file)), file + " is not ASCII");
        try (InputStream in = Files.newInputStream(file)) {
            Properties properties = new Properties();
            properties.load(in);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString().replace(".java", "");
    }

    private static Stream<Path> files(Path folder, int depth, String regex) {
        try (Stream<Path> all = Files.walk(folder, depth)) {
            return all.filter(file -> file.getFileName().toString().matches(regex)).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
