package org.isovol.ui.internal.widgets;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isovol.library.IndexPhase;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.model.Phase;
import org.isovol.model.Words;

/**
 * A field for a phase's name. It proposes the catalogue's names, and says beside itself which family was recognised.
 */
public final class PhaseField {
    private static final int MOST_PROPOSALS = 10;

    private final Text text;
    private final Label family;

    public PhaseField(Composite parent, String id, Runnable changed) {
        Composite pair = Widgets.wide(Widgets.grid(parent, 2));
        text = Widgets.id(Widgets.wide(new Text(pair, SWT.BORDER)), id);
        family = Widgets.id(Widgets.wide(Widgets.label(pair, "")), id + "Family");
        text.addListener(SWT.Modify, event -> {
            family.setText(Widgets.literal(phase().map(PhaseField::recognised).orElse("")));
            family.setToolTipText(phase().flatMap(phase -> Phases.advice(phase.name()))
                    .map(advice -> Widgets.literal(Words.sentence(advice)))
                    .orElse(null));
            changed.run();
        });
        new ContentProposalAdapter(
                        text,
                        new TextContentAdapter(),
                        (typed, at) ->
                                proposals(typed).map(ContentProposal::new).toArray(IContentProposal[]::new),
                        null,
                        null)
                .setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    }

    private static String recognised(Phase phase) {
        IndexPhase named = IndexPhase.named(phase.name());
        return named.column() > 0
                ? named.label()
                : named.family()
                        .map(PhaseFamily::label)
                        .or(() -> Phases.suggestions(phase.name()).stream()
                                .findFirst()
                                .map(near -> near + "?"))
                        .orElse(WidgetsMessages.PhaseField_unknownPhase);
    }

    /** Empty for a name that is recognised already, so that no pop-up covers the next field. */
    private static Stream<String> proposals(String typed) {
        String part = plain(typed);
        if (part.isEmpty() || Phases.family(typed).isPresent()) {
            return Stream.empty();
        }
        return Stream.concat(
                        Phases.names().stream().filter(name -> plain(name).contains(part)),
                        Phases.suggestions(typed).stream())
                .distinct()
                .limit(MOST_PROPOSALS);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }

    public void set(String name) {
        text.setText(name);
    }

    /** Nothing if the field is blank. */
    public Optional<Phase> phase() {
        return Optional.of(text.getText().strip())
                .filter(name -> !name.isEmpty())
                .map(Phase::new);
    }
}
