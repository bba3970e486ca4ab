package v2x.input.config;

import v2x.core.InputException;
import v2x.core.config.DataFile;

/** Where the reader finds the files that a scenario names. */
public interface DataFileSource {
    /** Loads the file named at {@code origin}, or throws {@link InputException}. */
    DataFile load(String name, YamlValue.Location origin);
}
