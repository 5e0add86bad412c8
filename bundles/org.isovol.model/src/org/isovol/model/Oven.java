package org.isovol.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A temperature program: an initial hold, then ramps. After its end the oven stays at the last temperature.
 *
 * @param start in kelvin
 * @param hold in seconds
 */
public record Oven(double start, double hold, List<Ramp> ramps) {
    /** 500 °C. No oven gets hotter, so a ramp without an end stops here. */
    public static final double HOTTEST = 773.15;

    private static final double COLDEST = 173.15;

    /**
     * A linear rise and the hold after it.
     *
     * @param rate in kelvin per second
     * @param end in kelvin; empty for a last ramp that goes on to the end of the run
     */
    public record Ramp(double rate, OptionalDouble end, double hold) {
        public Ramp {
            Checks.positive(rate, "a ramp's rate");
            Checks.notNegative(hold, "a hold time");
            end.ifPresent(Oven::checkTemperature);
        }
    }

    /** A stretch of constant rate, which lasts until the next one begins. A hold has the rate zero. */
    public record Segment(double from, double temperature, double rate) {
        public double temperatureAt(double time) {
            return temperature + rate * (time - from);
        }
    }

    public Oven {
        checkTemperature(start);
        Checks.notNegative(hold, "a hold time");
        ramps = List.copyOf(ramps);
        double reached = start;
        for (int i = 0; i < ramps.size(); i++) {
            OptionalDouble end = ramps.get(i).end();
            Checks.that(end.isPresent() || i == ramps.size() - 1, "only the last ramp may lack a final temperature");
            Checks.that(end.orElse(HOTTEST) >= reached, "ramp " + (i + 1) + " ends below the temperature it starts at");
            reached = end.orElse(HOTTEST);
        }
    }

    static void checkTemperature(double kelvin) {
        Checks.that(kelvin >= COLDEST && kelvin <= HOTTEST, "an oven temperature must lie between -100 and 500 °C");
    }

    /** The program from time zero on. The last segment is a hold without end. */
    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        segments.add(new Segment(0, start, 0));
        double time = hold;
        double temperature = start;
        for (Ramp ramp : ramps) {
            double end = ramp.end().orElse(HOTTEST);
            segments.add(new Segment(time, temperature, ramp.rate()));
            time += (end - temperature) / ramp.rate();
            temperature = end;
            segments.add(new Segment(time, temperature, 0));
            time += ramp.hold();
        }
        return segments;
    }

    /** The seconds until the last hold ends. A ramp without an end stops at {@link #HOTTEST}. */
    public double duration() {
        return segments().getLast().from() + finalHold();
    }

    /** The seconds for which the last temperature is held. */
    public double finalHold() {
        return ramps.isEmpty() ? hold : ramps.getLast().hold();
    }

    public double temperatureAt(double time) {
        double temperature = start;
        for (Segment segment : segments()) {
            if (segment.from() <= time) {
                temperature = segment.temperatureAt(time);
            }
        }
        return temperature;
    }
}
