package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.Widgets;

/** The compounds to simulate: from a file, typed, or those that are open already. */
final class SamplePage extends StepPage {
    private final Session session;
    private final Optional<Sample> open;
    private final Consumer<Method> methodFound;
    private FileField<Sample> file;
    private Text typed;
    private ParameterChoice parameters;
    private Optional<Sample> announced = Optional.empty();

    /** Compounds under a name, with the method that lies beside their file. */
    record Sample(String name, List<Component> components, Optional<Method> method) {
        static Sample read(Path file) {
            return new Sample(
                    String.valueOf(file.getFileName()),
                    PeakLists.readCompounds(file),
                    Methods.beside(file).map(Methods::read));
        }
    }

    SamplePage(Session session, Optional<Sample> open, Consumer<Method> methodFound) {
        super(WizardMessages.SamplePage_compounds);
        this.session = session;
        this.open = open;
        this.methodFound = methodFound;
    }

    @Override
    void fill(Composite content) {
        Composite line = Widgets.wide(Widgets.grid(content, 3));
        Widgets.label(line, WizardMessages.SamplePage_compoundList);
        file = new FileField<>(line, "compounds", session, FileChooser.Kind.TABLE, Sample::read, this::check);
        open.ifPresent(sample -> file.setHint(NLS.bind(WizardMessages.SamplePage_thoseOf, sample.name())));
        Widgets.label(content, WizardMessages.SamplePage_typeTheirNames);
        typed = Widgets.id(Widgets.fill(new Text(content, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL)), "names");
        typed.addListener(SWT.Modify, event -> check());
        parameters = new ParameterChoice(content, session, this::check);
    }

    Sample sample() {
        List<Component> names = typed.getText()
                .lines()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> new Component(Compound.named(name), OptionalDouble.empty()))
                .toList();
        return file.valueOrThrow()
                .or(() -> Optional.of(new Sample(WizardMessages.SamplePage_typedCompounds, names, Optional.empty()))
                        .filter(any -> !names.isEmpty()))
                .or(() -> open)
                .orElseThrow(() -> new Pending(WizardMessages.SamplePage_chooseListColumn));
    }

    /** Whether the compounds are those that were open already, and no new list. */
    boolean isOpenSample() {
        return file.isBlank() && typed.getText().isBlank();
    }

    ParameterLibrary library() {
        return parameters.valueOrThrow();
    }

    @Override
    String inspect() {
        typed.setEnabled(file.isBlank());
        Sample sample = sample();
        library();
        if (!announced.equals(file.value())) {
            announced = file.value();
            announced.flatMap(Sample::method).ifPresent(methodFound);
        }
        return NLS.bind(
                WizardMessages.SamplePage_thoseWithoutThermodynamic,
                Numbers.count(sample.components().size(), WizardMessages.SamplePage_compound));
    }
}
