package v2x.protocol;

import java.util.List;
import v2x.core.frame.NodeReport;

/** A host's reports as they came from the broker. Most of their bytes are decoded only if an item is asked for. */
public interface EncodedReports extends List<NodeReport> {
    /**
     * The reports with only what the world needs: a vehicle's state and whether it merges or is guarded, and what a node
     * off the road has sent.
     */
    List<NodeReport> brief();
}
