package org.isovol.ui.internal.verdicts;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.Calibrant;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Review;
import org.isovol.validation.Suggester;

/** Tries other names on one peak: the known compounds, ranked by how well they fit there, or one that is typed in. */
final class IdentityDialog extends FormDialog {
    private static final int MOST_SHOWN = 500;

    /** The compounds to pick from: the better name, the suggested isomers, then the rest by how well they fit. */
    record Offered(List<Judgement> ranked, Optional<String> better, Set<String> isomers) {

        static Offered of(Optional<Judgement> better, List<Suggester.Suggestion> suggestions, List<Judgement> known) {
            Set<String> names = new HashSet<>();
            return new Offered(
                    Stream.concat(
                                    Stream.concat(
                                            better.stream(),
                                            suggestions.stream().map(Suggester.Suggestion::judgement)),
                                    known.stream())
                            .filter(judgement ->
                                    names.add(judgement.peak().compound().name()))
                            .toList(),
                    better.map(judgement -> judgement.peak().compound().name()),
                    suggestions.stream()
                            .filter(Suggester.Suggestion::isomer)
                            .map(suggestion -> suggestion.compound().name())
                            .collect(Collectors.toSet()));
        }

        String label(Judgement judgement) {
            String name = judgement.peak().compound().name();
            if (better.equals(Optional.of(name))) {
                return NLS.bind(VerdictsMessages.IdentityDialog_betterName, name);
            }
            return isomers.contains(name) ? NLS.bind(VerdictsMessages.IdentityDialog_isomer, name) : name;
        }
    }

    private final Review review;
    private final PeakRow row;
    private final Offered offered;
    private TableColumns<Judgement> table;
    private Text name;
    private Text index1;
    private Text index2;
    private Label outcome;
    private Optional<Compound> picked = Optional.empty();
    private Optional<Compound> chosen = Optional.empty();

    IdentityDialog(Review review, PeakRow row, Offered offered) {
        super(VerdictsMessages.IdentityDialog_tryAnotherIdentity);
        this.review = review;
        this.row = row;
        this.offered = offered;
    }

    Optional<Compound> chosen() {
        return chosen;
    }

    @Override
    protected void fill(Composite content) {
        setTitle(Widgets.literal(row.title()));
        setMessage(VerdictsMessages.IdentityDialog_pickCompoundRun);
        Text search =
                Widgets.id(Widgets.wide(new Text(content, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)), "search");
        search.setMessage(VerdictsMessages.IdentityDialog_searchByName);
        table = TableColumns.table(content, SWT.SINGLE, "candidates", Judgement.class);
        TableColumn names = table.text(VerdictsMessages.IdentityDialog_bestFittingFirst, 28, offered::label);
        table.verdict(new VerdictIcons(content), Judgement::verdict);
        table.number(VerdictsMessages.IdentityDialog_score, 1, 1, Judgement::score);
        table.probability(judgement -> judgement);
        table.evidence(judgement -> judgement);
        table.number(
                VerdictsMessages.IdentityDialog_firstIRef,
                1,
                0,
                judgement -> Calibrant.Key.of(judgement.peak()).index1());
        table.number(
                VerdictsMessages.IdentityDialog_secondIRef,
                1,
                0,
                judgement -> Calibrant.Key.of(judgement.peak()).index2());
        table.stretch(names);
        Widgets.fill(table.viewer().getTable(), 780, 220);
        table.viewer().addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Judgement judgement) {
                pick(judgement.peak().compound());
            }
        });
        search.addListener(SWT.Modify, event -> filter(search.getText()));
        filter("");

        Composite fields = Widgets.wide(Widgets.grid(content, 6));
        Widgets.label(fields, VerdictsMessages.IdentityDialog_name);
        name = Widgets.id(Widgets.wide(new Text(fields, SWT.BORDER)), "name");
        name.addListener(SWT.Modify, event -> check());
        Widgets.label(fields, "¹I");
        index1 = Widgets.numberField(fields, "index1", this::check);
        Widgets.label(fields, "²I");
        index2 = Widgets.numberField(fields, "index2", this::check);
        outcome = Widgets.id(Widgets.paragraph(content, ""), "outcome");
        ((GridData) outcome.getLayoutData()).heightHint = convertHeightInCharsToPixels(3);
        pick(row.peak().compound());
    }

    private void filter(String text) {
        String part = text.strip().toLowerCase(Locale.ROOT);
        table.viewer()
                .setInput(offered.ranked().stream()
                        .filter(judgement -> judgement
                                .peak()
                                .compound()
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .contains(part))
                        .limit(MOST_SHOWN)
                        .toList());
    }

    private void pick(Compound compound) {
        picked = Optional.of(compound);
        name.setText(compound.name());
        index1.setText(compound.index1().map(IdentityDialog::shown).orElse(""));
        index2.setText(compound.index2().map(IdentityDialog::shown).orElse(""));
    }

    private static String shown(ReferenceIndex index) {
        return Numbers.significant(index.value(), 5);
    }

    /** What was picked keeps its source and CAS number for as long as the user leaves it as it is. */
    private Compound typed() {
        String text = name.getText().strip();
        if (text.isEmpty()) {
            throw new BadInputException(VerdictsMessages.IdentityDialog_enterNamePick);
        }
        return picked.filter(compound -> compound.name().equals(text))
                .orElse(Compound.named(text))
                .withIndices(
                        index(index1, picked.flatMap(Compound::index1)),
                        index(index2, picked.flatMap(Compound::index2)));
    }

    private static Optional<ReferenceIndex> index(Text field, Optional<ReferenceIndex> picked) {
        return picked.filter(index -> shown(index).equals(field.getText()))
                .or(() -> Widgets.number(field, VerdictsMessages.IdentityDialog_anIndex).stream()
                        .mapToObj(value -> ReferenceIndex.literature(value, VerdictsMessages.IdentityDialog_typedIn))
                        .findAny());
    }

    @Override
    protected void check() {
        allowIf(() -> {
            outcome.setText("");
            chosen = Optional.of(typed());
            review.alternatives(row.row() - 1, List.of(chosen.get()))
                    .forEach(judgement -> outcome.setText(
                            Widgets.literal(new PeakRow(row.row(), judgement, Decision.NONE, "").outcome() + ". "
                                    + Words.sentence(judgement.reason()))));
        });
    }
}
