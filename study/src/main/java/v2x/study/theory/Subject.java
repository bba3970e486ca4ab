package v2x.study.theory;

import java.util.List;
import v2x.control.chain.Ovm;
import v2x.control.chain.TrafficControl;
import v2x.control.merge.MltLinear;
import v2x.control.stability.Linearised;
import v2x.control.stability.MixedString;
import v2x.control.stability.MltString;
import v2x.core.InputException;

/** A control law with the setting in which it is analysed. */
record Subject(Record law, Record setting) {
    static boolean analysable(Class<?> law) {
        return law == MltLinear.class || law == Ovm.class || TrafficControl.class.isAssignableFrom(law);
    }

    /** The records that hold the keys of this law's analysis. */
    static List<Class<? extends Record>> types(Class<? extends Record> law) {
        return List.of(law, law == MltLinear.class ? MltString.Setting.class : MixedString.Setting.class);
    }

    static Subject of(Class<? extends Record> law, Keys keys) {
        var subject = new Subject(keys.get(law), keys.get(types(law).get(1)));
        if (subject.law() instanceof TrafficControl gains
                && !gains.betaA().isEmpty()
                && gains.betaA().size()
                        != keys.get(MixedString.Setting.class).ahead().size()) {
            throw new InputException("betaA and ahead must be equally long, as in betaA=[0.2,0.1] and ahead=[3,5].");
        }
        return subject;
    }

    Linearised linearised() {
        if (law instanceof MltLinear mlt) {
            return new MltString(mlt, (MltString.Setting) setting);
        }
        return law instanceof Ovm human
                ? MixedString.of(human, (MixedString.Setting) setting)
                : MixedString.of((TrafficControl) law, (MixedString.Setting) setting);
    }

    List<Record> records() {
        return List.of(law, setting);
    }
}
