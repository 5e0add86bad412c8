package org.isovol.io.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Finds and makes XML elements by their local names, since writers of workbooks differ in namespaces and prefixes. */
final class Elements {
    private Elements() {}

    /** The descendants of a name, or for "*" all. The list does not follow later changes. */
    static List<Element> all(Element root, String name) {
        NodeList nodes = root.getElementsByTagNameNS("*", name);
        int count = nodes.getLength();
        List<Element> found = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            found.add((Element) nodes.item(i));
        }
        return found;
    }

    static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && name.equals(child.getLocalName())) {
                found.add(child);
            }
        }
        return found;
    }

    static Optional<Element> child(Element parent, String name) {
        return children(parent, name).stream().findFirst();
    }

    /** Inserts a new element in the parent's namespace before a child, or for null at the end. */
    static Element insert(Element parent, String name, Node before) {
        String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
        Element child = parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name);
        parent.insertBefore(child, before);
        return child;
    }

    static void remove(Element element) {
        element.getParentNode().removeChild(element);
    }
}
