package v2x.control.capacity;

import v2x.core.channel.Dice;

/**
 * Standard normal numbers for each draw and link. Every step of an estimate and every point of a curve uses the same
 * ones, so that iterations settle and curves are smooth.
 */
public final class NormalSamples {
    private final int count;
    private final double[][] scatter;
    private final double[][] noise;

    public NormalSamples(long seed, int count, int links) {
        this.count = count;
        scatter = normals(Dice.of(seed, "scatter"), count, links);
        noise = normals(Dice.of(seed, "noise"), count, links);
    }

    private static double[][] normals(Dice dice, int count, int links) {
        var normals = new double[links][count];
        for (int link = 0; link < links; link++) {
            Dice own = dice.forPurpose(Integer.toString(link));
            for (int draw = 0; draw < count; draw++) {
                normals[link][draw] = own.normal(draw);
            }
        }
        return normals;
    }

    public int count() {
        return count;
    }

    double scatter(int draw, int link) {
        return scatter[link][draw];
    }

    double noise(int draw, int link) {
        return noise[link][draw];
    }
}
