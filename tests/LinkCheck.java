import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** Names each link of the given Markdown files that leads to no file or heading under the working folder. */
public final class LinkCheck {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private LinkCheck() {}

    public static void main(String[] pages) {
        List<String> faults =
                Stream.of(pages).map(Path::of).flatMap(LinkCheck::faults).toList();
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() && pages.length > 0 ? 0 : 1);
    }

    private static Stream<String> faults(Path page) {
        return nodes(page).flatMap(node -> switch (node) {
            case Link link
            when isDead(page, link.getDestination()) -> Stream.of(page + ": dead link " + link.getDestination());
            case Image image
            when isDead(page, image.getDestination()) -> Stream.of(page + ": no picture " + image.getDestination());
            case HtmlBlock html -> Stream.of(page + ": the help cannot show " + html.getLiteral());
            default -> Stream.empty();
        });
    }

    private static boolean isDead(Path page, String link) {
        if (link.matches("https?://.*")) {
            return false;
        }
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        return target.startsWith("..")
                || !Files.exists(target)
                || parts.length > 1 && anchors(target).noneMatch(parts[1]::equals);
    }

    private static Stream<String> anchors(Path page) {
        IdGenerator anchors = IdGenerator.builder().build();
        TextContentRenderer text = TextContentRenderer.builder().build();
        return nodes(page)
                .filter(Heading.class::isInstance)
                .map(heading -> anchors.generateId(text.render(heading).strip().toLowerCase(Locale.ROOT)));
    }

    private static Stream<Node> nodes(Path page) {
        try {
            return descendants(PARSER.parse(Files.readString(page)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Node> descendants(Node node) {
        return Stream.concat(
                Stream.of(node),
                Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext)
                        .flatMap(LinkCheck::descendants));
    }
}
