package org.isovol.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** The text under a Markdown node, in runs of one style each. */
record InlineText(List<Run> runs) {
    /** A stretch of text in one style, with the destination of the link that it is part of. */
    record Run(String text, boolean bold, boolean italic, boolean code, Optional<String> link) {}

    static InlineText of(Node node) {
        List<Run> runs = new ArrayList<>();
        collect(node, new Run("", false, false, false, Optional.empty()), runs);
        return new InlineText(runs);
    }

    private static void collect(Node node, Run outer, List<Run> runs) {
        Run run = new Run(
                literal(node),
                outer.bold || node instanceof StrongEmphasis,
                outer.italic || node instanceof Emphasis,
                node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock,
                node instanceof Link link ? Optional.of(link.getDestination()) : outer.link);
        // Paragraphs and table cells follow each other without a space.
        if ((node instanceof Block || node instanceof CustomNode) && node.getFirstChild() != null && !runs.isEmpty()) {
            runs.add(new Run(" ", false, false, false, Optional.empty()));
        }
        if (!run.text.isEmpty()) {
            runs.add(run);
        }
        ManualPage.children(node).forEach(child -> collect(child, run, runs));
    }

    private static String literal(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case HtmlInline html -> html.getLiteral();
            case FencedCodeBlock code -> code.getLiteral().stripTrailing();
            case IndentedCodeBlock code -> code.getLiteral().stripTrailing();
            default -> node instanceof SoftLineBreak ? " " : node instanceof HardLineBreak ? "\n" : "";
        };
    }

    String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
