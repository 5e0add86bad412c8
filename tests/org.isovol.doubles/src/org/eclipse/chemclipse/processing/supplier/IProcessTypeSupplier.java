package org.eclipse.chemclipse.processing.supplier;

import java.util.Collection;
import org.eclipse.chemclipse.model.supplier.IChromatogramSelectionProcessSupplier;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IProcessTypeSupplier {
    String getCategory();

    Collection<IChromatogramSelectionProcessSupplier<?>> getProcessorSuppliers();
}
