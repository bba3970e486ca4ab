package v2x.study.analysis;

import java.util.List;
import v2x.control.chain.OptimalVelocityModel;
import v2x.control.chain.TrafficControlLaw;
import v2x.control.merge.MltLinear;
import v2x.control.platoon.PlatoonLaw;
import v2x.control.stability.LinearisedString;
import v2x.control.stability.MixedStringModel;
import v2x.control.stability.MixedStringModel.MixedConditions;
import v2x.control.stability.MltStringModel;
import v2x.control.stability.MltStringModel.MltConditions;
import v2x.control.stability.PlatoonConditions;
import v2x.control.stability.PlatoonStringModel;
import v2x.core.InputException;

/** A control law with the setting in which it is analysed. */
record AnalysedLaw(Record law, Record setting) {
    static boolean analysable(Class<?> law) {
        return law == MltLinear.class
                || PlatoonStringModel.LAWS.contains(law)
                || law == OptimalVelocityModel.class
                || TrafficControlLaw.class.isAssignableFrom(law);
    }

    /** The records that hold the keys of this law's analysis. */
    static List<Class<? extends Record>> types(Class<? extends Record> law) {
        if (PlatoonStringModel.LAWS.contains(law)) {
            return List.of(law, PlatoonConditions.class);
        }
        return List.of(law, law == MltLinear.class ? MltConditions.class : MixedConditions.class);
    }

    static AnalysedLaw of(Class<? extends Record> law, AnalysisKeys keys) {
        var analysed = new AnalysedLaw(keys.get(law), keys.get(types(law).get(1)));
        if (analysed.law() instanceof TrafficControlLaw gains
                && !gains.betaA().isEmpty()
                && gains.betaA().size()
                        != keys.get(MixedConditions.class).ahead().size()) {
            throw new InputException("betaA and ahead must be equally long, as in betaA=[0.2,0.1] and ahead=[3,5].");
        }
        return analysed;
    }

    LinearisedString linearised() {
        if (setting instanceof PlatoonConditions conditions) {
            return new PlatoonStringModel((PlatoonLaw) law, conditions);
        }
        if (law instanceof MltLinear mlt) {
            return new MltStringModel(mlt, (MltConditions) setting);
        }
        return law instanceof OptimalVelocityModel human
                ? MixedStringModel.of(human, (MixedConditions) setting)
                : MixedStringModel.of((TrafficControlLaw) law, (MixedConditions) setting);
    }

    List<Record> records() {
        return List.of(law, setting);
    }
}
