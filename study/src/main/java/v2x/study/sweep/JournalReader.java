package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.LongUnaryOperator;
import org.apache.commons.io.IOUtils;
import v2x.network.transport.RunFailure;
import v2x.results.files.SafeFiles;

/** The runs in a sweep's journals, merged as they are read. It holds one line of each journal. */
final class JournalReader implements AutoCloseable {
    private record NextEntry(SweepRunResult outcome, Path path, BufferedReader rest) {}

    /** Of two records of one run, that of the later build comes first, and then one that finished. */
    private final PriorityQueue<NextEntry> nextEntries = new PriorityQueue<>(
            Comparator.comparingLong((NextEntry entry) -> entry.outcome().run())
                    .thenComparingInt(entry -> -entry.outcome().revision())
                    .thenComparing(entry -> !entry.outcome().finished())
                    .thenComparing(NextEntry::path));

    private final List<BufferedReader> readers = new ArrayList<>();
    private final Map<String, LongUnaryOperator> numberingByFingerprint;

    /** Each fingerprint that counts comes with the way from its runs' numbers to the sweep's. */
    JournalReader(List<Path> journals, Map<String, LongUnaryOperator> numberingByFingerprint) {
        this.numberingByFingerprint = numberingByFingerprint;
        for (Path path : journals) {
            try {
                // This reader replaces a torn character, where that of Files would throw.
                var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8));
                readers.add(reader);
                advance(path, reader);
            } catch (IOException e) {
                close();
                throw failure(path, e);
            }
        }
    }

    /** The record of a run, if there is one. Runs must be asked for in order. */
    Optional<SweepRunResult> of(long run) {
        while (!nextEntries.isEmpty() && nextEntries.element().outcome().run() < run) {
            NextEntry passed = nextEntries.remove();
            advance(passed.path(), passed.rest());
        }
        return Optional.ofNullable(nextEntries.peek()).map(NextEntry::outcome).filter(outcome -> outcome.run() == run);
    }

    private void advance(Path path, BufferedReader reader) {
        try {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                Optional<SweepRunResult> outcome = parse(line);
                if (outcome.isPresent()) {
                    nextEntries.add(new NextEntry(outcome.get(), path, reader));
                    return;
                }
            }
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    private Optional<SweepRunResult> parse(String line) throws IOException {
        for (Map.Entry<String, LongUnaryOperator> stage : numberingByFingerprint.entrySet()) {
            Optional<SweepRunResult> outcome = RunJournal.parse(line, stage.getKey(), SweepRunResult.class);
            if (outcome.isPresent()) {
                return outcome.map(found -> found.numbered(stage.getValue().applyAsLong(found.run())));
            }
        }
        return Optional.empty();
    }

    private static RunFailure failure(Path path, IOException cause) {
        return new RunFailure("cannot read " + path + ": " + SafeFiles.reason(cause) + ".", cause);
    }

    @Override
    public void close() {
        readers.forEach(IOUtils::closeQuietly); // they were only read, so nothing is lost
    }
}
