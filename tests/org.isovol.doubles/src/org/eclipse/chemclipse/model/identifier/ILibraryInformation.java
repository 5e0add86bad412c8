package org.eclipse.chemclipse.model.identifier;

import java.util.List;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface ILibraryInformation {
    String getName();

    String getCasNumber();

    String getSmiles();

    String getInChI();

    String getInChIKey();

    String getFormula();

    String getComments();

    void setComments(String comments);

    void setSmiles(String text);

    void setInChI(String text);

    void setInChIKey(String text);

    void setFormula(String text);

    void setRetentionIndex(float index);

    void add(IColumnIndexMarker marker);

    float getRetentionIndex();

    List<IColumnIndexMarker> getColumnIndexMarkers();
}
