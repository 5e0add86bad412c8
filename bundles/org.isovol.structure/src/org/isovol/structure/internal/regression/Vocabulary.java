package org.isovol.structure.internal.regression;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The groups that have coefficients, in their order. */
final class Vocabulary {
    private final List<String> names;
    private final Map<String, Integer> positions = new HashMap<>();

    /** A molecule's counts of these groups. */
    static final class Counts {
        private final int[] groups;
        private final double[] values;

        private Counts(int[] groups, double[] values) {
            this.groups = groups;
            this.values = values;
        }

        interface Visitor {
            void visit(int group, double count);
        }

        void forEach(Visitor visitor) {
            for (int i = 0; i < groups.length; i++) {
                visitor.visit(groups[i], values[i]);
            }
        }

        void addTo(double[] dense, double factor) {
            for (int i = 0; i < groups.length; i++) {
                dense[groups[i]] += factor * values[i];
            }
        }

        double dot(double[] dense) {
            double sum = 0;
            for (int i = 0; i < groups.length; i++) {
                sum += values[i] * dense[groups[i]];
            }
            return sum;
        }
    }

    Vocabulary(List<String> names) {
        this.names = List.copyOf(names);
        names.forEach(name -> positions.put(name, positions.size()));
    }

    /** The commonest groups of some examples. */
    static Vocabulary of(List<Example> examples, int most) {
        Map<String, Integer> uses = new TreeMap<>();
        examples.forEach(
                example -> example.features().groups().keySet().forEach(name -> uses.merge(name, 1, Integer::sum)));
        return new Vocabulary(uses.keySet().stream()
                .sorted(Comparator.comparing((String name) -> Term.ofGroup(name) != Term.ELEMENT)
                        .thenComparing(name -> -uses.get(name)))
                .limit(most)
                .sorted()
                .toList());
    }

    List<String> names() {
        return names;
    }

    boolean has(String group) {
        return positions.containsKey(group);
    }

    Counts counts(Features features) {
        List<String> known =
                features.groups().keySet().stream().filter(this::has).toList();
        return new Counts(
                known.stream().mapToInt(positions::get).toArray(),
                known.stream().mapToDouble(features.groups()::get).toArray());
    }

    /** The variance of what the molecule's other groups add. */
    double unknown(Features features, Spreads spreads) {
        return features.groups().entrySet().stream()
                .filter(group -> !has(group.getKey()))
                .mapToDouble(
                        group -> spreads.variance(Term.ofGroup(group.getKey())) * group.getValue() * group.getValue())
                .sum();
    }
}
