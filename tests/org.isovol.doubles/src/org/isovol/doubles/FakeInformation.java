package org.isovol.doubles;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.chemclipse.model.identifier.ColumnIndexMarker;
import org.eclipse.chemclipse.model.identifier.IColumnIndexMarker;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;
import org.eclipse.chemclipse.support.model.SeparationColumnType;

/** What a library says of a compound. Like the host's, it has empty text and zeros for what it lacks. */
public final class FakeInformation implements ILibraryInformation {

    private final String name;
    private final String cas;
    private final List<IColumnIndexMarker> markers = new ArrayList<>();
    private String comments = "";
    private String smiles = "";
    private String inchi = "";
    private String inchiKey;
    private String formula = "";
    private float index;

    public FakeInformation(String name, String cas) {
        this.name = name;
        this.cas = cas;
    }

    /** Adds an index on a column. The one on the default column is also the compound's plain index. */
    public FakeInformation on(String column, SeparationColumnType type, double value) {
        markers.add(new ColumnIndexMarker(new FakeColumn(column, type), (float) value));
        index = type == SeparationColumnType.DEFAULT ? (float) value : index;
        return this;
    }

    public FakeInformation withSmiles(String structure) {
        smiles = structure;
        return this;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getCasNumber() {
        return cas;
    }

    @Override
    public String getSmiles() {
        return smiles;
    }

    @Override
    public String getInChI() {
        return inchi;
    }

    @Override
    public String getInChIKey() {
        return inchiKey;
    }

    @Override
    public String getFormula() {
        return formula;
    }

    @Override
    public String getComments() {
        return comments;
    }

    @Override
    public void setComments(String text) {
        comments = text;
    }

    @Override
    public void setSmiles(String text) {
        smiles = text;
    }

    @Override
    public void setInChI(String text) {
        inchi = text;
    }

    @Override
    public void setInChIKey(String text) {
        inchiKey = text;
    }

    @Override
    public void setFormula(String text) {
        formula = text;
    }

    @Override
    public void setRetentionIndex(float value) {
        index = value;
    }

    @Override
    public void add(IColumnIndexMarker marker) {
        markers.add(marker);
    }

    @Override
    public float getRetentionIndex() {
        return index;
    }

    @Override
    public List<IColumnIndexMarker> getColumnIndexMarkers() {
        return List.copyOf(markers);
    }
}
