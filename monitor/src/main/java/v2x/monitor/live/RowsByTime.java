package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import v2x.core.InputException;
import v2x.results.files.ResultCsvReader;
import v2x.results.files.SafeFiles;

/** A run's table whose first column is the time, of which only each time's offsets are in memory. */
final class RowsByTime implements AutoCloseable {
    private final RangeFile file;
    private final NavigableMap<Double, Supplier<byte[]>> byTimeS = new TreeMap<>();
    private final ResultCsvReader row;

    private RowsByTime(Path path, String header) throws IOException {
        file = new RangeFile(FileChannel.open(path));
        row = new ResultCsvReader(path, header);
    }

    static RowsByTime of(Path path) {
        // One character for each byte, so that the lines' lengths add up to offsets in the file.
        try (BufferedReader lines = Files.newBufferedReader(path, ISO_8859_1)) {
            String header = String.valueOf(lines.readLine());
            var rows = new RowsByTime(path, new String(header.getBytes(ISO_8859_1), UTF_8));
            long lineEndBytes = rows.endsInReturn(header.length()) ? 2 : 1;
            rows.indexRows(lines, header.length() + lineEndBytes, lineEndBytes);
            return rows;
        } catch (IOException e) {
            throw new InputException("cannot read " + path + ": " + SafeFiles.reason(e) + ".");
        }
    }

    NavigableSet<Double> timesS() {
        return byTimeS.navigableKeySet();
    }

    /** The rows of one of {@link #timesS}. */
    <T> List<T> at(double timeS, Function<ResultCsvReader, T> reader) {
        return new String(requireNonNull(byTimeS.get(timeS)).get(), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> reader.apply(row.at(line)))
                .toList();
    }

    private boolean endsInReturn(long lineBytes) throws IOException {
        var next = ByteBuffer.allocate(1);
        return file.channel().read(next, lineBytes) == 1 && next.get(0) == '\r';
    }

    private void indexRows(BufferedReader lines, long firstByte, long lineEndBytes) throws IOException {
        String stamp = null;
        double timeS = 0;
        long startByte = firstByte;
        long atByte = firstByte;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!line.isBlank() && (stamp == null || !line.startsWith(stamp))) {
                if (stamp != null) {
                    index(timeS, startByte, atByte);
                }
                timeS = row.at(line).finite("time_s");
                stamp = line.substring(0, line.indexOf(',') + 1);
                startByte = atByte;
            }
            atByte += line.length() + lineEndBytes;
        }
        if (stamp != null) {
            index(timeS, startByte, Math.min(atByte, file.channel().size()));
        }
    }

    private void index(double timeS, long startByte, long endByte) {
        byTimeS.put(timeS, () -> file.read(startByte, endByte));
    }

    @Override
    public void close() {
        file.close();
    }
}
