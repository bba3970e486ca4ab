package v2x.mqtt.codec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.NodeReport;
import v2x.protocol.EncodedReports;

/** Reports whose brief block has been decoded, and whose details wait until somebody asks. */
final class PackedReports extends AbstractList<NodeReport> implements EncodedReports {
    private final List<NodeReport> brief;
    private final PackedReader briefBlock;
    private final PackedReader detailsBlock;
    private volatile @Nullable List<NodeReport> whole;

    PackedReports(List<NodeReport> brief, PackedReader briefBlock, PackedReader detailsBlock) {
        this.brief = brief;
        this.briefBlock = briefBlock;
        this.detailsBlock = detailsBlock;
    }

    @Override
    public List<NodeReport> brief() {
        return brief;
    }

    List<NodeReport> whole() throws IOException {
        List<NodeReport> reports = whole;
        if (reports == null) {
            reports = new ArrayList<>(brief.size());
            PackedReader details = detailsBlock.rewound();
            for (NodeReport node : brief) {
                reports.add(NodeReportReader.whole(node, details));
            }
            details.requireEnd();
            whole = reports;
        }
        return reports;
    }

    /** In bytes. */
    int length() {
        return briefBlock.length() + detailsBlock.length();
    }

    void copyTo(PackedWriter out) {
        briefBlock.copyTo(out);
        detailsBlock.copyTo(out);
    }

    @Override
    public NodeReport get(int index) {
        try {
            return whole().get(index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int size() {
        return brief.size();
    }
}
