package org.isovol.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** A parsed page of the manual, with the address from which its links count. */
record ManualPage(PageAddress address, Node document) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** A heading with the blocks under it, itself included. Blocks before the first heading have a blank one. */
    record Section(String anchor, String title, List<Node> blocks) {}

    /** Nothing if the manual has no such file. One that is not Markdown is shown as it is. */
    static Optional<ManualPage> read(PageAddress address) {
        return text(address).map(text -> address.path().endsWith(".md") ? parse(address, text) : plain(address, text));
    }

    static ManualPage parse(PageAddress address, String markdown) {
        return new ManualPage(address, PARSER.parse(markdown));
    }

    private static ManualPage plain(PageAddress address, String text) {
        FencedCodeBlock block = new FencedCodeBlock();
        block.setLiteral(text);
        Document document = new Document();
        document.appendChild(block);
        return new ManualPage(address, document);
    }

    static Optional<String> text(PageAddress address) {
        return bytes(address).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    static Optional<byte[]> bytes(PageAddress address) {
        try (InputStream in = ManualPage.class.getResourceAsStream("/" + address.path())) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
                .toList();
    }

    /** A node and all below it, in reading order. */
    static Stream<Node> descendants(Node node) {
        return Stream.concat(Stream.of(node), children(node).stream().flatMap(ManualPage::descendants));
    }

    /** Anchors are made as GitHub makes them, so that a link works in both places. */
    List<Section> sections() {
        IdGenerator anchors = IdGenerator.builder().build();
        List<Section> sections = new ArrayList<>();
        for (Node block : children(document)) {
            if (block instanceof Heading) {
                String title = InlineText.of(block).text();
                // The generator lowers the case in the default locale, where Turkish has another i.
                sections.add(new Section(anchors.generateId(title.toLowerCase(Locale.ROOT)), title, new ArrayList<>()));
            } else if (sections.isEmpty()) {
                sections.add(new Section("", "", new ArrayList<>()));
            }
            sections.getLast().blocks().add(block);
        }
        return sections;
    }

    /** The other pages of the manual that this one links to, in the order of their first links. */
    List<PageAddress> linkedPages() {
        return descendants(document)
                .flatMap(node -> node instanceof Link link ? Stream.of(link.getDestination()) : Stream.empty())
                .filter(link -> !PageAddress.isExternal(link))
                .map(link -> new PageAddress(address.resolve(link).path(), ""))
                .filter(page -> page.path().endsWith(".md") && !page.path().equals(address.path()))
                .distinct()
                .toList();
    }
}
