package org.isovol.ui.internal.widgets;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.library.Library;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.ReferenceIndex;

/** A field that takes a compound by name or CAS number, with suggestions, or by its typed indices. */
public final class CompoundField {
    private static final int MOST_SUGGESTIONS = 12;
    private static final Pattern INDICES =
            Pattern.compile("(\\d{3,5}(?:\\.\\d+)?)(?:[\\s,;/]+(\\d{3,5}(?:\\.\\d+)?))?");

    private final Text text;
    private Supplier<Library> source = () -> Library.EMPTY;
    private Optional<Library> known = Optional.empty();

    /** Calls back when the user has entered or picked something, or has cleared the field. */
    public CompoundField(Composite parent, String id, Runnable entered) {
        text = Widgets.id(new Text(parent, SWT.BORDER), id);
        text.addListener(SWT.DefaultSelection, event -> entered.run());
        text.addListener(SWT.Modify, event -> {
            if (text.getText().isEmpty()) {
                entered.run();
            }
        });
        ContentProposalAdapter proposals = new ContentProposalAdapter(
                text,
                new TextContentAdapter(),
                (typed, at) -> suggestions(typed)
                        .map(compound -> new ContentProposal(compound.name()))
                        .toArray(IContentProposal[]::new),
                null,
                null);
        proposals.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        proposals.addContentProposalListener((IContentProposal picked) -> entered.run());
    }

    public Text control() {
        return text;
    }

    /** Sets the compounds to suggest. They are fetched only when something is typed. */
    public void setCompounds(Supplier<Library> compounds) {
        source = compounds;
        known = Optional.empty();
    }

    private Library known() {
        known = known.or(() -> Optional.of(source.get()));
        return known.orElseThrow();
    }

    private Stream<Compound> suggestions(String typed) {
        String part = typed.strip().toLowerCase(Locale.ROOT);
        return known().compounds().stream()
                .filter(compound -> !part.isEmpty()
                        && compound.name().toLowerCase(Locale.ROOT).contains(part))
                .sorted(Comparator.comparing(compound -> compound.name().length()))
                .limit(MOST_SUGGESTIONS);
    }

    /** Nothing if the field is blank. */
    public Optional<Compound> compound() {
        String typed = text.getText().strip();
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        Matcher indices = INDICES.matcher(typed);
        return known().find(typed).or(() -> {
            if (!indices.matches()) {
                throw new BadInputException(NLS.bind(WidgetsMessages.CompoundField_noReferenceIndices, typed));
            }
            IntFunction<Optional<ReferenceIndex>> index = group -> Optional.ofNullable(indices.group(group))
                    .map(value -> ReferenceIndex.literature(
                            Double.parseDouble(value), WidgetsMessages.CompoundField_typedIn));
            return Optional.of(Compound.named(NLS.bind(WidgetsMessages.CompoundField_index, typed))
                    .withIndices(index.apply(1), index.apply(2)));
        });
    }
}
