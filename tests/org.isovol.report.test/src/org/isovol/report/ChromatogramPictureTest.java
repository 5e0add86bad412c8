package org.isovol.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.isovol.model.Compound;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.junit.jupiter.api.Test;

class ChromatogramPictureTest {
    /** The mean height of the coloured pixels, from 0 at the bottom of the picture to 1 at the top. */
    private static double colourHeight(OptionalDouble period, Optional<Prediction> second) throws IOException {
        Position position = new Position(new Prediction(600, 1, false), second);
        SimulatedPeak peak = new SimulatedPeak(
                position,
                second.map(at -> (int) (at.time() / period.orElseThrow())).orElse(0),
                2,
                second.stream().mapToDouble(at -> 0.05).findAny(),
                1);
        byte[] png = ChromatogramPicture.png(
                new Simulation(period, List.of(new Simulation.Row(Compound.named("A"), Optional.of(peak)))));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(i -> isColoured(image.getRGB(i % image.getWidth(), i / image.getWidth())))
                .mapToDouble(i -> 1 - (double) (i / image.getWidth()) / image.getHeight())
                .average()
                .orElseThrow();
    }

    private static boolean isColoured(int rgb) {
        return Math.abs((rgb >> 16 & 0xFF) - (rgb & 0xFF)) > 60;
    }

    @Test
    void aPeakPastThePeriodComesInAgainAtTheBottom() throws IOException {
        Optional<Prediction> second = Optional.of(new Prediction(5, 0.1, false));
        assertEquals(0.81, colourHeight(OptionalDouble.of(6), second), 0.02);
        assertEquals(0.30, colourHeight(OptionalDouble.of(4), second), 0.02);
    }

    @Test
    void oneDimensionGivesATraceThatRisesFromTheBaseline() throws IOException {
        assertEquals(0.35, colourHeight(OptionalDouble.empty(), Optional.empty()), 0.15);
    }
}
