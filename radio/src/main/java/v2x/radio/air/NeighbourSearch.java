package v2x.radio.air;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the stations around one, in a time that follows their number and not the road's length. The map is cut into
 * strips along the x axis, and each strip is sorted by x.
 */
final class NeighbourSearch {
    private final double lapM;
    private final double stripM;
    private final Comparator<RadioStation> byStripAndX = Comparator.<RadioStation>comparingDouble(
                    station -> stripOf(station.yM))
            .thenComparingDouble(station -> station.xM);

    private RadioStation[] sorted = {};
    private double[] strips = {};
    private double[] xsM = {};
    private double[] ysM = {};

    // The result of the last search.
    private int count;
    private int[] found = {};
    private double[] squaredDistancesM2 = {};

    /** {@code lapM} is infinite unless the road is a ring. No search may reach beyond {@code widestRadiusM}. */
    NeighbourSearch(double lapM, double widestRadiusM) {
        this.lapM = lapM;
        stripM = widestRadiusM;
    }

    /** Call when stations have moved. The old order is nearly right, and quick to sort, unless some came or went. */
    void update(List<? extends RadioStation> stations, boolean someHaveGone) {
        int size = stations.size();
        if (someHaveGone || size != sorted.length) {
            sorted = stations.toArray(new RadioStation[0]);
            strips = new double[size];
            xsM = new double[size];
            ysM = new double[size];
            found = new int[size];
            squaredDistancesM2 = new double[size];
        }
        Arrays.sort(sorted, byStripAndX);
        for (int i = 0; i < size; i++) {
            strips[i] = stripOf(sorted[i].yM);
            xsM[i] = sorted[i].xM;
            ysM[i] = sorted[i].yM;
        }
    }

    /** Finds the other stations within a radius, and returns their number. */
    int search(RadioStation centre, double radiusM) {
        count = 0;
        if (lapM == Double.POSITIVE_INFINITY) {
            for (int side = -1; side <= 1; side++) {
                searchStrip(centre, radiusM, stripOf(centre.yM) + side, centre.xM);
            }
        } else if (lapM > 2 * radiusM + 1) {
            for (int laps = -1; laps <= 1; laps++) {
                searchStrip(centre, radiusM, 0, centre.xM + laps * lapM);
            }
        } else {
            collect(centre, radiusM, 0, sorted.length);
        }
        return count;
    }

    RadioStation station(int index) {
        return sorted[found[index]];
    }

    double squaredDistanceM2(int index) {
        return squaredDistancesM2[index];
    }

    private void searchStrip(RadioStation centre, double radiusM, double strip, double aroundM) {
        collect(centre, radiusM, firstFrom(strip, aroundM - radiusM), firstFrom(strip, Math.nextUp(aroundM + radiusM)));
    }

    private void collect(RadioStation centre, double radiusM, int from, int to) {
        for (int i = from; i < to; i++) {
            double apartM = Math.abs(xsM[i] - centre.xM);
            double dxM = apartM > lapM / 2 ? lapM - apartM : apartM;
            double dyM = ysM[i] - centre.yM;
            double squaredM2 = dxM * dxM + dyM * dyM;
            if (squaredM2 <= radiusM * radiusM && sorted[i] != centre) {
                found[count] = i;
                squaredDistancesM2[count++] = squaredM2;
            }
        }
    }

    private int firstFrom(double strip, double xM) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (strips[middle] < strip || (strips[middle] == strip && xsM[middle] < xM)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double stripOf(double yM) {
        // The half keeps both sides of the x axis in one strip, and leaves no -0.0 to sort before 0.0.
        return Math.floor(yM / stripM + 0.5);
    }
}
