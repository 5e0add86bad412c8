package org.eclipse.chemclipse.model.core;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.eclipse.chemclipse.model.columns.ISeparationColumnIndices;
import org.eclipse.chemclipse.support.history.EditInformation;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IChromatogram {
    String getName();

    File getFile();

    int getModCount();

    void setDirty(boolean dirty);

    Map<String, String> getHeaderDataMap();

    void putHeaderData(String key, String value);

    void removeHeaderData(String key);

    List<? extends IPeak> getPeaks();

    List<IScan> getScans();

    ISeparationColumnIndices getSeparationColumnIndices();

    List<EditInformation> getEditHistory();
}
