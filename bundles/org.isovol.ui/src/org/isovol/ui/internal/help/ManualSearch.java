package org.isovol.ui.internal.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.eclipse.osgi.util.NLS;

/** Finds the sections of the manual that hold all the words of a query. */
final class ManualSearch {
    /** The characters that are quoted on either side of a find. */
    private static final int CONTEXT = 80;

    /** A section, under the title of its page, with the text around the query's first word. */
    private record Find(String link, String title, boolean inTitle, String excerpt) {}

    private ManualSearch() {}

    /** A page of links: first the sections with the words in their titles, and otherwise as the contents list them. */
    static ManualPage results(String query) {
        List<String> words = List.of(fold(query).strip().split("\\s+"));
        List<Find> finds = new ArrayList<>();
        ManualPage.read(PageAddress.CONTENTS).stream()
                .flatMap(contents -> contents.linkedPages().stream())
                .flatMap(address -> ManualPage.read(address).stream())
                .forEach(page -> search(page, words, finds));
        finds.sort(Comparator.comparing(find -> !find.inTitle));

        Heading heading = new Heading();
        heading.setLevel(1);
        Document document = new Document();
        String title = finds.isEmpty()
                ? NLS.bind(HelpMessages.ManualSearch_nothingFoundFor, query)
                : NLS.bind(HelpMessages.ManualSearch_sectionsWith, query);
        document.appendChild(with(heading, new Text(title)));
        for (Find find : finds) {
            Node link = with(new Link(find.link, null), new Text(find.title));
            document.appendChild(with(with(new Paragraph(), link), new Text("\n" + find.excerpt)));
        }
        return new ManualPage(new PageAddress("search", ""), document);
    }

    private static void search(ManualPage page, List<String> words, List<Find> finds) {
        List<ManualPage.Section> sections = page.sections();
        for (ManualPage.Section section : sections) {
            String text = section.blocks().stream()
                    .map(block -> InlineText.of(block).text())
                    .collect(Collectors.joining(" "))
                    .replaceAll("\\s+", " ");
            String folded = fold(text);
            if (words.stream().allMatch(folded::contains)) {
                int at = folded.indexOf(words.getFirst());
                int start = text.lastIndexOf(' ', at - CONTEXT) + 1;
                int space = text.indexOf(' ', at + CONTEXT);
                String pageTitle = sections.getFirst().title();
                finds.add(new Find(
                        page.address().path() + "#" + section.anchor(),
                        section == sections.getFirst() ? pageTitle : pageTitle + " › " + section.title(),
                        words.stream().allMatch(fold(section.title())::contains),
                        (start > 0 ? "… " : "")
                                + (space < 0 ? text.substring(start) : text.substring(start, space) + " …")));
            }
        }
    }

    /** Few keyboards have the sign in GC×GC. */
    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace('×', 'x');
    }

    private static Node with(Node parent, Node child) {
        parent.appendChild(child);
        return parent;
    }
}
