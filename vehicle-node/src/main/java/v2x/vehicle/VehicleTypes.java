package v2x.vehicle;

import java.util.List;
import v2x.core.config.Plugin;

/** The controllers that are part of the vehicle rather than mathematics. */
public final class VehicleTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(ExternalLaw.class);
    }
}
