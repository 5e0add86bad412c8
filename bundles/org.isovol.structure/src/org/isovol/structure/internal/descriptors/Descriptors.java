package org.isovol.structure.internal.descriptors;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isovol.structure.internal.Patience;
import org.isovol.structure.internal.molecule.Molecule;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ALOGPDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.APolDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.AromaticAtomsCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.AtomCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.AutocorrelationDescriptorCharge;
import org.openscience.cdk.qsar.descriptors.molecular.AutocorrelationDescriptorMass;
import org.openscience.cdk.qsar.descriptors.molecular.AutocorrelationDescriptorPolarizability;
import org.openscience.cdk.qsar.descriptors.molecular.BPolDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.BondCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.CarbonTypesDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ChiChainDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ChiClusterDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ChiPathClusterDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ChiPathDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.EccentricConnectivityIndexDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.FragmentComplexityDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.HBondAcceptorCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.HBondDonorCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.HybridizationRatioDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.KappaShapeIndicesDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.KierHallSmartsDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.LargestPiSystemDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.MDEDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.MannholdLogPDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.PetitjeanNumberDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.RotatableBondsCountDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.TPSADescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.VAdjMaDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.WeightDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.WienerNumbersDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.XLogPDescriptor;
import org.openscience.cdk.qsar.descriptors.molecular.ZagrebIndexDescriptor;
import org.openscience.cdk.qsar.result.DoubleArrayResult;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.openscience.cdk.qsar.result.IntegerArrayResult;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/** CDK's topological and constitutional descriptors, under CDK's names. */
public final class Descriptors {
    /** CDK's calculators keep state, so each thread has its own. */
    private static final ThreadLocal<List<IMolecularDescriptor>> CALCULATORS =
            ThreadLocal.withInitial(Descriptors::all);

    private Descriptors() {}

    private static List<IMolecularDescriptor> all() {
        try {
            List<IMolecularDescriptor> all = List.of(
                    new ALOGPDescriptor(),
                    new APolDescriptor(),
                    new AromaticAtomsCountDescriptor(),
                    new AtomCountDescriptor(),
                    new AutocorrelationDescriptorCharge(),
                    new AutocorrelationDescriptorMass(),
                    new AutocorrelationDescriptorPolarizability(),
                    new BPolDescriptor(),
                    new BondCountDescriptor(),
                    new CarbonTypesDescriptor(),
                    new ChiChainDescriptor(),
                    new ChiClusterDescriptor(),
                    new ChiPathClusterDescriptor(),
                    new ChiPathDescriptor(),
                    new EccentricConnectivityIndexDescriptor(),
                    new FragmentComplexityDescriptor(),
                    new HBondAcceptorCountDescriptor(),
                    new HBondDonorCountDescriptor(),
                    new HybridizationRatioDescriptor(),
                    new KappaShapeIndicesDescriptor(),
                    new KierHallSmartsDescriptor(),
                    new LargestPiSystemDescriptor(),
                    new MDEDescriptor(),
                    new MannholdLogPDescriptor(),
                    new PetitjeanNumberDescriptor(),
                    new RotatableBondsCountDescriptor(),
                    new TPSADescriptor(),
                    new VAdjMaDescriptor(),
                    new WeightDescriptor(),
                    new WienerNumbersDescriptor(),
                    new XLogPDescriptor(),
                    new ZagrebIndexDescriptor());
            all.forEach(calculator -> calculator.initialise(SilentChemObjectBuilder.getInstance()));
            return all;
        } catch (CDKException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> names() {
        return CALCULATORS.get().stream()
                .flatMap(calculator -> Arrays.stream(calculator.getDescriptorNames()))
                .toList();
    }

    /** In the order of the names, with NaN for one that this molecule does not have; empty if CDK fails on it. */
    public static Optional<double[]> of(Molecule molecule, List<String> names) {
        return Patience.within(() -> {
            double[] values = new double[names.size()];
            Arrays.fill(values, Double.NaN);
            IAtomContainer graph = molecule.graph();
            AtomContainerManipulator.percieveAtomTypesAndConfigureAtoms(graph);
            Aromaticity.apply(Aromaticity.Model.Daylight, graph);
            for (IMolecularDescriptor calculator : CALCULATORS.get()) {
                List<String> own = List.of(calculator.getDescriptorNames());
                if (!Collections.disjoint(own, names)) {
                    double[] found = numbers(calculator.calculate(graph.clone()).getValue());
                    IntStream.range(0, Math.min(found.length, own.size()))
                            .filter(i -> names.contains(own.get(i)))
                            .forEach(i -> values[names.indexOf(own.get(i))] = found[i]);
                }
            }
            return Optional.of(values);
        });
    }

    private static double[] numbers(IDescriptorResult result) {
        return IntStream.range(0, result.length())
                .mapToDouble(i -> switch (result) {
                    case DoubleArrayResult array -> array.get(i);
                    case IntegerArrayResult array -> array.get(i);
                    default -> Double.parseDouble(result.toString());
                })
                .toArray();
    }
}
