package v2x.study.reproduce;

import java.util.Locale;
import java.util.Optional;

/** The channels on which every experiment is run. */
enum LossChannel {
    CLEAN("No added loss", ""),
    LOSS("30% loss", "30%"),
    BURSTS("30% in bursts", "{type: burst, mean: 30%, length: 5}");

    final String label;
    private final String loss;

    LossChannel(String label, String loss) {
        this.label = label;
        this.loss = loss;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What {@code --set} takes for it. */
    Optional<String> assignment() {
        return loss.isEmpty() ? Optional.empty() : Optional.of("network.loss=" + loss);
    }
}
