package org.eclipse.chemclipse.model.supplier;

import java.util.List;
import java.util.Set;
import org.eclipse.chemclipse.model.selection.IChromatogramSelection;
import org.eclipse.chemclipse.processing.DataCategory;
import org.eclipse.chemclipse.processing.supplier.IProcessTypeSupplier;
import org.eclipse.chemclipse.processing.supplier.ProcessExecutionContext;
import org.eclipse.chemclipse.support.settings.parser.SettingsClassParser;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IChromatogramSelectionProcessSupplier<S> {
    String getId();

    String getName();

    Class<S> getSettingsClass();

    SettingsClassParser<S> getSettingsParser();

    Set<DataCategory> getSupportedDataTypes();

    IProcessTypeSupplier getTypeSupplier();
    /** One that Isovol has never heard of, as a later host may have. */
    List<String> getKeywords();

    default String getCategory() {
        return getTypeSupplier().getCategory();
    }

    IChromatogramSelection apply(IChromatogramSelection selection, S settings, ProcessExecutionContext context);
}
