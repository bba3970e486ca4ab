package v2x.control;

import java.util.List;
import v2x.control.merge.MltLinear;
import v2x.control.speed.Cruise;
import v2x.control.speed.Profile;
import v2x.control.speed.RecordedSpeed;
import v2x.control.speed.Sine;
import v2x.core.config.Plugin;

/** The controllers that come with v2x. */
public final class ControlTypes implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(Cruise.class, Sine.class, Profile.class, RecordedSpeed.class, MltLinear.class);
    }
}
